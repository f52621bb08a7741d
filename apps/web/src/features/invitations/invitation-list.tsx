import type { Invitation } from "@repo/contract";
import { limits } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { Link2, Lock, Mail, SearchX } from "lucide-react";
import type { ReactElement } from "react";
import { useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { pagedQuery } from "../../lib/paged-query.ts";
import { ownPath } from "../../lib/product.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { copy } from "../../ui/copy-button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { PagedList } from "../../ui/paged-list.tsx";
import { SearchInput } from "../../ui/search-input.tsx";
import { useCommand } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";
import { InvitationsBar } from "./invitations-bar.tsx";

const tones = { pending: "neutral", waiting: "accent", expired: "warning", undelivered: "danger" } as const;

interface InvitationRowProps {
  invitation: Invitation;
  isSelected: boolean;
  onSelect: () => void;
}

function InvitationRow({ invitation, isSelected, onSelect }: InvitationRowProps): ReactElement {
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
      <input
        type="checkbox"
        aria-label={t("bulk.select", { name: email })}
        className="size-4 shrink-0 cursor-pointer accent-accent disabled:invisible"
        disabled={!can.cancel}
        checked={isSelected}
        onChange={onSelect}
      />
      <div className="min-w-0 flex-1 basis-60">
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
      <div className="flex flex-wrap gap-1 max-sm:w-full max-sm:justify-end">
        {status !== "expired" && (
          <Button
            variant="icon"
            aria-label={t("invitations.copyLink", { email })}
            title={t("invitations.copyLink", { email })}
            onClick={() => copy(t, location.origin + ownPath(`/invitations/${invitationId}`))}
          >
            <Link2 />
          </Button>
        )}
        {can.resend && status !== "waiting" && (
          <Button subject={email} busy={resend.isPending} onClick={() => resend.mutate()}>
            {t("invitations.resend")}
          </Button>
        )}
        {can.cancel && (
          // The second click of a double click would land on the row that has moved up.
          <Button
            variant="quiet"
            subject={email}
            busy={cancel.isPending}
            onClick={({ detail }) => detail < 2 && cancel.mutate()}
          >
            {t("invitations.cancel")}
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
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const list = useInfiniteQuery({
    // Under "notices", because a failed mail is announced with them.
    ...pagedQuery(["organization", slug, "notices", "invitations", search], (paging) =>
      api.invitations.list({ organizationId: slug, search, ...paging }),
    ),
    placeholderData: keepPreviousData,
    enabled: caller.can.seeInvitations,
  });
  if (!caller.can.seeInvitations) return <EmptyState icon={Lock} title={t("error.FORBIDDEN")} />;
  // Only what is listed counts as chosen, so that nothing out of sight is cancelled with it.
  const offered =
    list.data?.pages
      .flatMap(({ items }) => items)
      .filter(({ can }) => can.cancel)
      .map(idOf)
      .slice(0, limits.bulk) ?? [];
  const selected = offered.filter((id) => chosen.has(id));
  const empty = search ? (
    <EmptyState icon={SearchX} title={t("app.noMatches")} />
  ) : (
    <EmptyState icon={Mail} title={t("invitations.empty.title")} body={t("invitations.empty.body")} />
  );
  return (
    <>
      {(search || list.data?.pages[0]?.items[0]) && (
        <search className="mb-3 flex flex-wrap items-center gap-2">
          <SearchInput
            label={t("invitations.search")}
            value={search}
            maxLength={limits.searchLength}
            onChange={setSearch}
          />
          {offered.length > 1 && (
            <Button onClick={() => setChosen(new Set(offered))}>
              {t("bulk.selectAll", { number: offered.length })}
            </Button>
          )}
        </search>
      )}
      <PagedList list={list} label={t("invitations.title")} keyOf={idOf} empty={empty}>
        {(invitation) => (
          <InvitationRow
            invitation={invitation}
            isSelected={chosen.has(invitation.id)}
            onSelect={() => setChosen(toggled(chosen, invitation.id))}
          />
        )}
      </PagedList>
      {selected.length > 0 && <InvitationsBar invitationIds={selected} onClear={() => setChosen(new Set())} />}
    </>
  );
}

function toggled(ids: ReadonlySet<string>, id: string): Set<string> {
  const next = new Set(ids);
  if (!next.delete(id)) next.add(id);
  return next;
}
