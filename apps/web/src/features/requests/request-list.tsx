import type { RoleRequest } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Inbox } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { pagedQuery } from "../../lib/paged-query.ts";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { PagedList } from "../../ui/paged-list.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { useCommand } from "../../ui/use-command.ts";
import { AskButton, DecisionButton } from "./request-dialogs.tsx";

function RequestRow({ request }: { request: RoleRequest }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { id: organizationId } = useOrganization();
  const { id: requestId, member, heldRole, until, sponsorName, reason, can } = request;
  const withdraw = useCommand(() => api.requests.withdraw({ organizationId, requestId }), t("app.saved"));
  const wish = [
    heldRole && t("requests.holds", { role: roleName(t, heldRole.key, heldRole.label) }),
    t("requests.wants", { role: roleName(t, request.role, request.roleLabel) }),
    until && t("temporary.until", { date: new Date(until) }),
  ]
    .filter(Boolean)
    .join(" · ");
  const details = [
    sponsorName && t("requests.sponsored", { name: sponsorName }),
    t("invitations.expires", { date: format.date(request.expiresAt) }),
  ];
  return (
    <div className="flex flex-wrap items-center gap-x-6 gap-y-2">
      <div className="w-full min-w-0 md:w-64">
        <PersonLabel person={member} />
      </div>
      <div className="min-w-0 flex-1 basis-56 wrap-anywhere">
        <p className="font-medium">{wish}</p>
        {reason && <p>{t("entry.reason", { reason })}</p>}
        <p className="text-xs text-muted">{details.filter(Boolean).join(" · ")}</p>
      </div>
      <div className="flex gap-1">
        {can.decide && <DecisionButton verb="approve" request={request} wish={wish} />}
        {can.decide && <DecisionButton verb="decline" request={request} wish={wish} />}
        {can.withdraw && (
          <Button subject={member.name} busy={withdraw.isPending} onClick={() => withdraw.mutate()}>
            {t("requests.withdraw")}
          </Button>
        )}
      </div>
    </div>
  );
}

const idOf = ({ id }: RoleRequest): string => id;

export function RequestList(): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const list = useInfiniteQuery(
    pagedQuery(["organization", slug, "requests"], (paging) => api.requests.list({ organizationId: slug, ...paging })),
  );
  return (
    <>
      <PagedList
        list={list}
        label={t("requests.title")}
        keyOf={idOf}
        empty={<EmptyState icon={Inbox} title={t("requests.empty.title")} body={t("requests.empty.body")} />}
      >
        {(request) => <RequestRow request={request} />}
      </PagedList>
      {caller.role !== "owner" && (
        <div className="mt-4">
          <AskButton />
        </div>
      )}
    </>
  );
}
