import type { InvitationOffer } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Link, Navigate, useNavigate } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { errorCode, explain } from "../../lib/errors.ts";
import { leaveFor, ownPath, productHome } from "../../lib/product.ts";
import { sessionQuery } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { signOut } from "../../lib/sign-out.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button, buttonStyle } from "../../ui/button.tsx";
import { CardPage } from "../../ui/card-page.tsx";
import { ErrorState } from "../../ui/empty-state.tsx";
import { Form } from "../../ui/form.tsx";
import { Spinner } from "../../ui/spinner.tsx";

function Answer({ offer, onClosed }: { offer: InvitationOffer; onClosed: () => unknown }): ReactElement {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { mutate, isPending, variables, error } = useMutation({
    mutationFn: async (answer: "accept" | "decline") => {
      await api.invitations[answer]({ invitationId: offer.id });
      const home = answer === "accept" && productHome(offer.organization);
      if (home) return leaveFor(home);
      queryClient.removeQueries({ predicate: ({ queryKey }) => String(queryKey[0]).startsWith("organization") });
      await (answer === "accept"
        ? navigate({ to: "/app/$orgSlug/members", params: { orgSlug: offer.organization.slug }, replace: true })
        : onClosed());
    },
    onError: onClosed,
  });
  return (
    <div className="grid gap-2">
      {error && <Alert>{explain(t, error)}</Alert>}
      {(["accept", "decline"] as const).map((answer) => (
        <Button
          key={answer}
          variant={answer === "accept" ? "primary" : "secondary"}
          busy={isPending && variables === answer}
          disabled={isPending && variables !== answer}
          onClick={() => mutate(answer)}
        >
          {t(`invitation.${answer}`)}
        </Button>
      ))}
    </div>
  );
}

export function LandingPage({ invitationId }: { invitationId: string }): ReactElement {
  const { t } = useTranslation();
  const session = useQuery(sessionQuery);
  const {
    data: offer,
    error,
    refetch,
  } = useQuery({
    queryKey: ["invitation", invitationId],
    queryFn: () => api.invitations.get({ invitationId }),
    gcTime: 0,
  });

  const status = errorCode(error) === "INVITATION_NOT_FOUND" ? "unknown" : offer?.status;
  if (offer?.replacedBy)
    return <Navigate to="/invitations/$invitationId" params={{ invitationId: offer.replacedBy }} replace />;
  if (status && status !== "pending") {
    return (
      <CardPage
        title={t(`invitation.state.${status}`)}
        intro={status === "accepted" ? undefined : t("invitation.askAgain")}
      >
        <Link to="/" className={buttonStyle()}>
          {t("app.home")}
        </Link>
      </CardPage>
    );
  }
  if (error && !offer) return <ErrorState heading="h1" title={t("app.failed.title")} error={error} onRetry={refetch} />;
  if (!offer || session.isPending) {
    return (
      <div className="grid h-40 place-items-center">
        <Spinner label={t("app.loading")} />
      </div>
    );
  }

  const { email, organization } = offer;
  const names = {
    organization: organization.name,
    inviter: offer.inviterName ?? organization.name,
    role: roleName(t, offer.role, offer.roleLabel),
  };
  const search = { email, redirect: ownPath(`/invitations/${invitationId}`) };
  const user = session.data;
  return (
    <CardPage title={t("invitation.title", names)} intro={t("invitation.body", names)}>
      <p className="wrap-anywhere">{t("invitation.for", { email })}</p>
      {!user && (
        <div className="grid gap-2">
          <Link to="/signup" search={search} className={buttonStyle("primary")}>
            {t("signUp.submit")}
          </Link>
          <Link to="/signin" search={search} className={buttonStyle()}>
            {t("signIn.submit")}
          </Link>
        </div>
      )}
      {user?.email === email && <Answer offer={offer} onClosed={() => refetch()} />}
      {user && user.email !== email && (
        <Form wide variant="secondary" submit={t("shell.signOut")} onSubmit={() => signOut(search.redirect)}>
          <Alert tone="warning">{t("invitation.otherAccount", { email: user.email })}</Alert>
        </Form>
      )}
    </CardPage>
  );
}
