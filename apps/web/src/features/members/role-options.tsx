import { Select } from "@base-ui/react/select";
import type { Member, Role } from "@repo/contract";
import { lookUp, roleName } from "@repo/i18n";
import { Check, Lock } from "lucide-react";
import { type ReactElement, type RefObject, useLayoutEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { useRoleDescription } from "../../lib/role-description.ts";

function RoleOption({
  role,
  blockedBy,
  group,
}: {
  role: Role;
  blockedBy: string | undefined;
  group: string | undefined;
}): ReactElement {
  const { t } = useTranslation();
  const description = useRoleDescription(role);
  return (
    <Select.Item value={role.key} disabled={blockedBy !== undefined} className="popup-item items-start py-2">
      <div className="min-w-0 flex-1">
        <Select.ItemText className="truncate font-medium">
          <bdi>{roleName(t, role.key, role.label)}</bdi>
        </Select.ItemText>
        <p className="line-clamp-2 text-xs text-muted">
          <bdi>{description}</bdi>
        </p>
        {blockedBy && (
          <p className="text-xs text-warning">
            {lookUp(t, `roleChange.blocked.${blockedBy}`, { group }) ?? lookUp(t, `error.${blockedBy}`)}
          </p>
        )}
      </div>
      <span className="mt-0.5 size-4">
        {blockedBy && <Lock />}
        <Select.ItemIndicator className="text-accent">
          <Check />
        </Select.ItemIndicator>
      </span>
    </Select.Item>
  );
}

interface RoleOptionsProps {
  id: string;
  member: Member;
  roles: Role[];
  anchor: RefObject<HTMLButtonElement | null>;
  onPick: (role: string) => void;
  onClose: () => void;
}

/** The open list of a role select. */
export function RoleOptions({ id, member, roles, anchor, onPick, onClose }: RoleOptionsProps): ReactElement {
  // Base UI moves the focus in and out as `open` changes, so it has to start closed.
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => setOpen(true), []);
  const blocked = new Map(Object.entries(member.blockedRoles));
  return (
    <Select.Root
      value={member.role}
      open={open}
      onOpenChange={setOpen}
      onOpenChangeComplete={(isOpen) => isOpen || onClose()}
      onValueChange={(role, { reason }) => reason === "item-press" && role !== null && onPick(role)}
    >
      <Select.Portal>
        <Select.Positioner
          anchor={anchor}
          positionMethod="fixed"
          alignItemWithTrigger={false}
          align="start"
          sideOffset={6}
          collisionPadding={8}
        >
          <Select.Popup id={id} className="popup w-80" finalFocus={anchor} aria-label={anchor.current?.ariaLabel ?? ""}>
            {roles.map((role) => (
              <RoleOption key={role.key} role={role} blockedBy={blocked.get(role.key)} group={member.group?.name} />
            ))}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}
