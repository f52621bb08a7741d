import { useQuery } from "@tanstack/react-query";
import { useNavigate, useRouter } from "@tanstack/react-router";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { CurrentOrganization } from "../../lib/current-organization.ts";
import { routerBase } from "../../lib/product.ts";
import { organizationQuery } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { remember } from "../../lib/storage.ts";
import { currentPath } from "../../lib/url.ts";
import { Frame } from "./frame.tsx";
import { Navigation } from "./navigation.tsx";
import { NoticeBell } from "./notice-bell.tsx";
import { OrganizationSwitcher } from "./organization-switcher.tsx";
import { NoAccessPage, PageError } from "./problem-pages.tsx";
import { ProductLink } from "./product-link.tsx";
import { useLiveUpdates } from "./use-live-updates.ts";

/** These are pages of their own, so that no refetch here can take backup codes away before they are copied. */
function SendOn({ to, step }: { to: "/two-factor" | "/sso"; step?: string }): null {
  const navigate = useNavigate();
  useEffect(() => {
    void navigate({ to, search: { redirect: currentPath(), step }, replace: true });
  }, [navigate, to, step]);
  return null;
}

export function OrganizationShell({ slug, children }: { slug: string; children: ReactNode }): ReactElement | null {
  const router = useRouter();
  const { data, error } = useQuery({ ...organizationQuery(slug), retryOnMount: false });
  const organization = typeof data === "object" ? data : undefined;
  useEffect(() => {
    if (!organization) return;
    remember("organization", organization.slug);
    if (organization.slug === slug) return;
    // The URL has its id or a former slug. Queries are keyed by the current one, so the URL moves to that.
    queryClient.setQueryData(organizationQuery(organization.slug).queryKey, organization);
    const rest = router.history.location.href.slice(routerBase.length).replace(/^\/app\/[^/?#]+/, "");
    router.history.replace(`${routerBase}/app/${organization.slug}${rest}`);
  }, [organization, slug, router]);

  useLiveUpdates(slug, organization?.id);

  if (data === "TWO_FACTOR_SETUP_REQUIRED" || data === "SECOND_FACTOR_REQUIRED") return <SendOn to="/two-factor" />;
  if (data === "SSO_REQUIRED") return <SendOn to="/sso" step="required" />;
  if (typeof data === "string") return <NoAccessPage slug={slug} why={data} />;
  if (!organization) return error && <PageError error={error} />;
  return (
    <CurrentOrganization value={organization}>
      <Frame
        brand={
          <>
            <ProductLink />
            <OrganizationSwitcher />
          </>
        }
        navigation={<Navigation />}
        tools={<NoticeBell />}
      >
        {children}
      </Frame>
    </CurrentOrganization>
  );
}
