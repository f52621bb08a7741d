import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Compass, Lock, UserRound } from "lucide-react";
import { type ComponentProps, type ReactElement, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { forgetOrganization, organizationsQuery, type User } from "../../lib/queries.ts";
import { usePageTitle } from "../../lib/use-page-title.ts";
import { Button, buttonStyle } from "../../ui/button.tsx";
import { EmptyState, ErrorState } from "../../ui/empty-state.tsx";
import { PlainShell } from "./plain-shell.tsx";

function ProblemPage(props: ComponentProps<typeof EmptyState>): ReactElement {
  usePageTitle(props.title);
  return (
    <PlainShell>
      <EmptyState heading="h1" {...props} />
    </PlainShell>
  );
}

function HomeLink(): ReactElement {
  return (
    <Link to="/" className={buttonStyle()}>
      {useTranslation().t("app.home")}
    </Link>
  );
}

export function NotFoundPage(): ReactElement {
  const { t } = useTranslation();
  return (
    <ProblemPage icon={Compass} title={t("app.notFound.title")} body={t("app.notFound.body")}>
      <HomeLink />
    </ProblemPage>
  );
}

const wordsByExclusion = {
  NOT_A_MEMBER: "noAccess",
  SUSPENDED: "suspension.page",
  ORGANIZATION_SUSPENDED: "organizationSuspended",
} as const;

export function NoAccessPage({ slug, why }: { slug: string; why: keyof typeof wordsByExclusion }): ReactElement {
  const { t } = useTranslation();
  const words = wordsByExclusion[why];
  const others = (useQuery(organizationsQuery).data ?? []).filter((organization) => organization.slug !== slug);
  useEffect(() => forgetOrganization(slug), [slug]);
  return (
    <ProblemPage icon={Lock} title={t(`${words}.title`)} body={t(`${words}.body`)}>
      {others.length === 0 && <HomeLink />}
      {others.map(({ slug: orgSlug, name }) => (
        <Link key={orgSlug} to="/app/$orgSlug/members" params={{ orgSlug }} className={buttonStyle()}>
          <span className="truncate">{t("noAccess.open", { name })}</span>
        </Link>
      ))}
    </ProblemPage>
  );
}

/** Retrying reloads, which also mends a page whose code was replaced by a deployment. */
export function PageError({ error }: { error: unknown }): ReactElement {
  const title = useTranslation().t("app.failed.title");
  usePageTitle(title);
  return (
    <PlainShell>
      <ErrorState heading="h1" title={title} error={error} onRetry={() => location.reload()} />
    </PlainShell>
  );
}

/** With no menus, since they too would act for the wrong person. */
export function OtherPersonPage({ user }: { user: User }): ReactElement {
  const { t } = useTranslation();
  usePageTitle(t("otherPerson.title"));
  return (
    <main className="pt-16">
      <EmptyState
        heading="h1"
        icon={UserRound}
        title={t("otherPerson.title")}
        body={t("otherPerson.body", { email: user.email })}
      >
        <Button variant="primary" onClick={() => location.reload()}>
          <span className="truncate">{t("otherPerson.continue", { name: user.name })}</span>
        </Button>
      </EmptyState>
    </main>
  );
}
