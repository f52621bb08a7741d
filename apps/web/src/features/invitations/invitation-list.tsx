import type { Invitation } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Lock, Mail } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { pagedQuery } from "../../lib/paged-query.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { PagedList } from "../../ui/paged-list.tsx";
import { useCommand } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";

const tones = { pending: "neutral", waiting: "accent", expired: "warning", undelivered: "danger" } as const;

function InvitationRow({ invitation }: { invitation: Invitation }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { id: invitationId, email, waitingUntil, can, inviterName } = invitation;
  const status = invitation.status === "pending" && waitingUntil ? "waiting" : invitation.status;
  const which = { organizationId: useOrganization().id, invitationId };
  const resend = useCommand(() => api.invitations.resend(which), t("invitations.resent", { email }));
  const cancel = useCommand(() => api.invitations.cancel(which), t("invitations.cancelled", { email }));
  const details = [
    roleName(t, invitation.role, invitation.roleLabel),
    invitation.department?.name,
    inviterName && t("invitations.by", { name: inviterName }),
    t("invitations.expires", { date: format.date(invitation.expiresAt) }),
  ];
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <div className="min-w-0 flex-1 basis-64">
        <div className="flex items-center gap-2">
          <UserText className="font-medium">{email}</UserText>
          <Badge tone={tones[status]}>{t(`invitations.status.${status}`)}</Badge>
        </div>
        <p className="mt-0.5 text-xs wrap-anywhere text-muted">{details.filter(Boolean).join(" · ")}</p>
        {waitingUntil && (
          <p className="mt-0.5 text-xs text-muted">
            {t("invitations.waiting", { when: format.inTime(Date.parse(waitingUntil) - Date.now()) })}
          </p>
        )}
      </div>
      <div className="flex gap-1">
        {can.resend && status !== "waiting" && (
          <Button subject={email} busy={resend.isPending} onClick={() => resend.mutate()}>
            {t("invitations.resend")}
          </Button>
        )}
        {can.cancel && (
          <Button variant="quiet" subject={email} busy={cancel.isPending} onClick={() => cancel.mutate()}>
            {t("app.cancel")}
          </Button>
        )}
      </div>
    </div>
  );
}

const idOf = ({ id }: Invitation): string => id;

export function InvitationList(): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const list = useInfiniteQuery({
    // Under "notices", because a failed mail is announced with them.
    ...pagedQuery(["organization", slug, "notices", "invitations"], (paging) =>
      api.invitations.list({ organizationId: slug, ...paging }),
    ),
    enabled: caller.can.seeInvitations,
  });
  if (!caller.can.seeInvitations) return <EmptyState icon={Lock} title={t("error.FORBIDDEN")} />;
  return (
    <PagedList
      list={list}
      label={t("invitations.title")}
      keyOf={idOf}
      empty={<EmptyState icon={Mail} title={t("invitations.empty.title")} body={t("invitations.empty.body")} />}
    >
      {(invitation) => <InvitationRow invitation={invitation} />}
    </PagedList>
  );
}
