import type { Member, Role } from "@repo/contract";
import { lookUp, roleName } from "@repo/i18n";
import { Check, Lock } from "lucide-react";
import type { ReactElement, RefObject } from "react";
import { useTranslation } from "react-i18next";
import { useRoleDescription } from "../../lib/role-description.ts";

export interface RoleOptionsProps {
  id: string;
  member: Member;
  roles: Role[];
  anchor: RefObject<HTMLButtonElement | null>;
  onPick: (role: string) => void;
  onClose: () => void;
}

export function blockedFor({ blockedRoles }: Member, { key }: Role): string | undefined {
  return Object.hasOwn(blockedRoles, key) ? blockedRoles[key] : undefined;
}

/** What an option of a role select says. */
export function RoleOption({ role, member }: { role: Role; member: Member }): ReactElement {
  const { t } = useTranslation();
  const description = useRoleDescription(role);
  const blockedBy = blockedFor(member, role);
  return (
    <>
      <div className="min-w-0 flex-1">
        <p className="flex items-center gap-2 font-medium">
          <bdi className="truncate">{roleName(t, role.key, role.label)}</bdi>
          {!role.builtIn && <span className="mark" data-mark={t("roles.custom")} />}
        </p>
        <p className="line-clamp-2 text-xs text-muted">
          <bdi>{description}</bdi>
        </p>
        {blockedBy && (
          <p className="text-xs text-warning">
            {lookUp(t, `roleChange.blocked.${blockedBy}`, { group: member.group?.name }) ??
              lookUp(t, `error.${blockedBy}`)}
          </p>
        )}
      </div>
      <span className="mt-0.5 size-4">
        {blockedBy && <Lock />}
        {role.key === member.role && <Check className="text-accent" />}
      </span>
    </>
  );
}
