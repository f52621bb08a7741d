import { Combobox } from "@base-ui/react/combobox";
import type { Role } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { type ReactElement, useLayoutEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { blockedFor, RoleOption, type RoleOptionsProps } from "./role-option.tsx";

/** The open list of a role select that has too many roles to scan. */
export function RoleSearch({ id, member, roles, anchor, onPick, onClose }: RoleOptionsProps): ReactElement {
  const { t } = useTranslation();
  // Base UI moves the focus in and out as `open` changes, so it has to start closed.
  const [open, setOpen] = useState(false);
  const [typed, setTyped] = useState("");
  useLayoutEffect(() => setOpen(true), []);
  const { contains } = Combobox.useFilter();
  const label = anchor.current?.ariaLabel ?? "";
  return (
    <Combobox.Root<Role>
      items={roles.filter(({ key, label: name }) => contains(roleName(t, key, name), typed.trim()))}
      filter={null}
      autoHighlight
      value={null}
      inputValue={typed}
      onInputValueChange={(text, { reason }) => reason === "input-change" && setTyped(text)}
      open={open}
      onOpenChange={setOpen}
      onOpenChangeComplete={(isOpen) => isOpen || onClose()}
      onValueChange={(role) => role && onPick(role.key)}
    >
      <Combobox.Portal>
        <Combobox.Positioner anchor={anchor} positionMethod="fixed" align="start" sideOffset={6} collisionPadding={8}>
          <Combobox.Popup id={id} className="popup flex w-80 flex-col" finalFocus={anchor} aria-label={label}>
            <Combobox.Input
              aria-label={t("roleChange.find")}
              placeholder={t("roleChange.find")}
              className="control m-1 shrink-0 placeholder:text-muted max-sm:text-base"
            />
            <Combobox.Empty className="px-2.5 py-1.5 text-muted empty:p-0">{t("app.noMatches")}</Combobox.Empty>
            <Combobox.List aria-label={label} className="overflow-y-auto">
              {(role: Role) => (
                <Combobox.Item
                  key={role.key}
                  value={role}
                  disabled={blockedFor(member, role) !== undefined}
                  className="popup-item items-start py-2"
                >
                  <RoleOption role={role} member={member} />
                </Combobox.Item>
              )}
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  );
}
