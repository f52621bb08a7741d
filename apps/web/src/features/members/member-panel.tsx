import type { MemberDetails } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useQuery } from "@tanstack/react-query";
import { UserX } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { errorCode } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { Badge } from "../../ui/badge.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { EmptyState, ErrorState } from "../../ui/empty-state.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { SkeletonRows } from "../../ui/skeleton-rows.tsx";
import { UserText } from "../../ui/user-text.tsx";
import { EffectivePermissions } from "./effective-permissions.tsx";
import { MemberActions } from "./member-actions.tsx";
import { memberQuery } from "./member-query.ts";

interface MemberPanelProps {
  userId: string;
  onClose: () => void;
  /** Sections that other features add. */
  children: (member: MemberDetails) => ReactNode;
}

export function MemberPanel({ userId, onClose, children }: MemberPanelProps): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { slug, caller } = useOrganization();
  const { data, error, refetch } = useQuery(memberQuery(slug, userId));
  const gone = errorCode(error) === "MEMBER_NOT_FOUND";

  if (gone || !data) {
    return (
      <Dialog placement="side" title={t("panel.title")} onClose={onClose}>
        {gone && <EmptyState icon={UserX} title={t("error.MEMBER_NOT_FOUND")} />}
        {error && !gone && <ErrorState title={t("app.failed.title")} error={error} onRetry={refetch} />}
        {!error && <SkeletonRows label={t("app.loading")} />}
      </Dialog>
    );
  }
  const facts = [
    [t("members.column.role"), roleName(t, data.role, data.roleLabel)],
    [t("members.column.department"), data.department?.name ?? t("members.noDepartment")],
    ...(data.groups.length > 0 ? [[t("groups.title"), format.list(data.groups.map(({ name }) => name))] as const] : []),
    [t("members.column.joined"), format.date(data.createdAt)],
    ...(caller.can.changeMembers
      ? [
          [
            t("members.column.lastActive"),
            data.lastActiveAt ? format.date(data.lastActiveAt) : t("members.neverActive"),
          ] as const,
        ]
      : []),
  ] as const;
  return (
    <Dialog
      placement="side"
      title={
        <PersonLabel person={data}>
          <UserText>{data.name}</UserText>
          {data.suspended && <Badge tone="danger">{t("suspension.badge")}</Badge>}
        </PersonLabel>
      }
      onClose={onClose}
    >
      <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-8 gap-y-2 border-y py-4">
        {facts.map(([name, value]) => (
          <div key={name} className="contents">
            <dt className="text-muted">{name}</dt>
            <dd>
              <UserText>{value}</UserText>
            </dd>
          </div>
        ))}
      </dl>
      {data.group && data.ownRole && (
        <p className="mt-4 rounded-lg bg-tint p-3 wrap-anywhere">
          {t("groups.setsRole", { group: data.group.name, role: roleName(t, data.ownRole.key, data.ownRole.label) })}
        </p>
      )}
      <MemberActions member={data} />
      <EffectivePermissions member={data} />
      {children(data)}
    </Dialog>
  );
}
