import type { Member, Role } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { Link } from "@tanstack/react-router";
import { Ellipsis } from "lucide-react";
import { memo, type ReactElement, type Ref } from "react";
import { useTranslation } from "react-i18next";
import { errorCode, explain } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { Alert } from "../../ui/alert.tsx";
import { Menu } from "../../ui/menu.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { UserText } from "../../ui/user-text.tsx";
import { DepartmentMenu } from "./department-menu.tsx";
import { type Acting, actLabels, actsOn } from "./member-acts.ts";
import { MemberBadges } from "./member-badges.tsx";
import { columns } from "./member-columns.ts";
import { RoleSelect } from "./role-select.tsx";
import { SelectBox } from "./select-box.tsx";
import { rowId, useRoleChange } from "./use-role-change.ts";
import type { Selection } from "./use-selection.ts";

interface MemberRowProps {
  member: Member;
  roles: Role[];
  index: number;
  top: number;
  selected: boolean;
  /** Absent if the viewer cannot change members. */
  onSelect: Selection["toggle"] | undefined;
  onAct: (acting: Acting) => void;
  ref: Ref<HTMLTableRowElement>;
}

export const MemberRow = memo(function MemberRow({
  member,
  roles,
  index,
  top,
  ref,
  selected,
  onSelect,
  onAct,
}: MemberRowProps): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { pendingRole, error, change, dismiss } = useRoleChange(member);
  const acts = actsOn(member);
  const isAdmin = onSelect !== undefined;
  const answered = errorCode(error) !== undefined;

  function dismissAlert(): void {
    dismiss();
    document
      .getElementById(rowId(member))
      ?.querySelector<HTMLElement>(member.can.changeRole ? "[role=combobox]" : "a")
      ?.focus();
  }

  return (
    <tr
      ref={ref}
      id={rowId(member)}
      data-index={index}
      aria-rowindex={index + 2}
      className={`${columns.row(isAdmin)} absolute inset-x-0 py-2.5 ${index > 0 ? "border-t" : ""} ${selected ? "bg-accent-soft/50 last:rounded-b-xl" : ""}`}
      style={{ top }}
    >
      <td className={columns.member}>
        {onSelect && (
          <SelectBox
            aria-label={t("bulk.select", { name: member.name })}
            checked={selected}
            onChange={({ nativeEvent }) => onSelect(member.id, (nativeEvent as MouseEvent).shiftKey)}
          />
        )}
        <PersonLabel person={member}>
          <Link
            from="/app/$orgSlug/members/"
            search={(search) => ({ ...search, member: member.userId })}
            resetScroll={false}
            className="min-w-0 rounded-sm hover:text-accent"
          >
            <UserText>{member.name}</UserText>
          </Link>
          <MemberBadges member={member} />
        </PersonLabel>
      </td>
      <td className={`${columns.role} ${isAdmin ? "max-md:ps-7" : "max-md:ps-8"}`}>
        {member.can.changeRole ? (
          <RoleSelect member={member} roles={roles} pendingRole={pendingRole} onChange={change} />
        ) : (
          <UserText className="px-2.75">{roleName(t, member.role, member.roleLabel)}</UserText>
        )}
        {member.group && (
          <UserText className="mt-0.5 px-2.75 text-xs text-muted">
            {t("groups.setBy", { group: member.group.name })}
          </UserText>
        )}
      </td>
      <td className={columns.department}>
        <DepartmentMenu member={member} />
      </td>
      <td className={`${columns.date} ${isAdmin ? "max-lg:hidden" : ""}`}>
        <time dateTime={member.createdAt}>{format.date(member.createdAt)}</time>
      </td>
      {isAdmin && (
        <td className={columns.date}>
          {member.lastActiveAt ? (
            <time dateTime={member.lastActiveAt} title={format.date(member.lastActiveAt)}>
              {format.daysAgo(member.lastActiveAt)}
            </time>
          ) : (
            t("members.neverActive")
          )}
        </td>
      )}
      <td className={columns.actions}>
        {acts.length > 0 && (
          <Menu
            variant="icon"
            align="end"
            label={t("members.actionsFor", { name: member.name })}
            actions={acts.map((act) => ({ label: t(actLabels[act]), onSelect: () => onAct({ act, member }) }))}
          >
            <Ellipsis />
          </Menu>
        )}
      </td>
      {Boolean(error) && (
        <td className="col-span-full mt-2.5 md:me-2">
          <Alert tone={answered ? "danger" : "warning"} onDismiss={dismissAlert}>
            {answered ? t("roleChange.failed", { cause: explain(t, error) }) : t("roleChange.unknown")}
          </Alert>
        </td>
      )}
    </tr>
  );
});
