import { Select } from "@base-ui/react/select";
import { type ReactElement, useLayoutEffect, useState } from "react";
import { blockedFor, RoleOption, type RoleOptionsProps } from "./role-option.tsx";

/** The open list of a role select. */
export function RoleOptions({ id, member, roles, anchor, onPick, onClose }: RoleOptionsProps): ReactElement {
  // Base UI moves the focus in and out as `open` changes, so it has to start closed.
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => setOpen(true), []);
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
              <Select.Item
                key={role.key}
                value={role.key}
                disabled={blockedFor(member, role) !== undefined}
                className="popup-item items-start py-2"
              >
                <RoleOption role={role} member={member} />
              </Select.Item>
            ))}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}
