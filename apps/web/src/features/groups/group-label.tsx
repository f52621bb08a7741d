import type { GroupView } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { UsersRound } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Badge } from "../../ui/badge.tsx";
import { UserText } from "../../ui/user-text.tsx";

/** `children` stand in for the plain name. */
export function GroupLabel({ group, children }: { group: GroupView; children?: ReactNode }): ReactElement {
  const { t } = useTranslation();
  const details = [t("members.count", { count: group.memberCount }), group.pushed && t("groups.pushed")];
  return (
    <span className="flex min-w-0 items-center gap-3">
      <span className="grid size-8 shrink-0 place-items-center rounded-lg bg-tint text-muted">
        <UsersRound />
      </span>
      <span className="min-w-0">
        <span className="flex font-medium">{children ?? <UserText>{group.name}</UserText>}</span>
        <span className="block text-xs font-normal text-muted">{details.filter(Boolean).join(" · ")}</span>
      </span>
    </span>
  );
}

export function GroupRole({ group: { role, roleLabel } }: { group: GroupView }): ReactElement | null {
  const { t } = useTranslation();
  if (!role) return null;
  return (
    <Badge tone="accent">
      <UserText className="max-w-28! sm:max-w-48!">{roleName(t, role, roleLabel ?? role)}</UserText>
    </Badge>
  );
}
