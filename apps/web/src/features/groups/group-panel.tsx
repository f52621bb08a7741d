import type { GroupView, Member } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { UserMinus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { pagedQuery } from "../../lib/paged-query.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button, buttonStyle } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { PagedList } from "../../ui/paged-list.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { UserText } from "../../ui/user-text.tsx";
import { DeleteDialog, type GroupDialogProps, RenameDialog, RoleDialog } from "./group-dialogs.tsx";
import { GroupLabel } from "./group-label.tsx";
import { AddMembersDialog, TakeOutDialog } from "./member-dialogs.tsx";

function MemberLine({
  group,
  member,
  onTakeOut,
}: {
  group: GroupView;
  member: Member;
  onTakeOut: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const holdsAnother = group.role !== null && member.role !== group.role;
  return (
    <div className="flex items-center justify-between gap-2">
      <PersonLabel person={member}>
        <UserText>{member.name}</UserText>
        {holdsAnother && <Badge>{roleName(t, member.role, member.roleLabel)}</Badge>}
        {member.suspended && <Badge tone="danger">{t("suspension.badge")}</Badge>}
      </PersonLabel>
      {group.can.removeMembers && (
        <Button
          variant="icon"
          aria-haspopup="dialog"
          aria-label={t("groups.takeOut", { name: member.name })}
          title={t("groups.takeOutSubmit")}
          onClick={onTakeOut}
        >
          <UserMinus />
        </Button>
      )}
    </div>
  );
}

export function GroupPanel({ group, onClose }: GroupDialogProps): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const { id: groupId, can, role, roleLabel } = group;
  const members = useInfiniteQuery(
    pagedQuery(["organization", slug, "group", groupId], (paging) =>
      api.groups.listMembers({ organizationId: slug, groupId, ...paging }),
    ),
  );
  // Kept here rather than in the row, which may go while the dialog is open.
  const [leaving, setLeaving] = useState<Member>();

  return (
    <Dialog placement="side" title={<GroupLabel group={group} />} onClose={onClose}>
      <div className="grid grid-cols-1 gap-3 border-y py-4">
        <p className="wrap-anywhere">
          {role ? t("groups.gives", { role: roleName(t, role, roleLabel ?? role) }) : t("groups.givesNone")}
        </p>
        {group.pushed && <p className="text-muted">{t("groups.pushedHint")}</p>}
        <div className="flex flex-wrap gap-2 empty:hidden">
          {can.changeRole && (
            <DialogButton label={t("bulk.role")}>
              {(close) => <RoleDialog group={group} onClose={close} />}
            </DialogButton>
          )}
          {can.rename && (
            <DialogButton label={t("groups.rename")}>
              {(close) => <RenameDialog group={group} onClose={close} />}
            </DialogButton>
          )}
          {can.delete && (
            <DialogButton variant="caution" label={t("app.delete")}>
              {(close) => <DeleteDialog group={group} onClose={close} />}
            </DialogButton>
          )}
        </div>
      </div>
      <div className="mt-5 mb-2 flex flex-wrap items-center justify-between gap-2">
        <h3 className="font-medium">{t("members.title")}</h3>
        {can.addMembers && (
          <DialogButton variant="primary" label={t("groups.addMembers")}>
            {(close) => <AddMembersDialog group={group} onClose={close} />}
          </DialogButton>
        )}
      </div>
      <PagedList
        short
        list={members}
        label={t("members.title")}
        keyOf={({ id }) => id}
        empty={<p className="p-4 text-muted">{t("groups.noMembers")}</p>}
      >
        {(member) => <MemberLine group={group} member={member} onTakeOut={() => setLeaving(member)} />}
      </PagedList>
      {group.memberCount > 0 && (
        <Link
          to="/app/$orgSlug/members"
          params={{ orgSlug: slug }}
          search={{ group: groupId }}
          className={`${buttonStyle("quiet")} mt-2`}
        >
          {t("groups.showInList")}
        </Link>
      )}
      {leaving && <TakeOutDialog group={group} person={leaving} onClose={() => setLeaving(undefined)} />}
    </Dialog>
  );
}
