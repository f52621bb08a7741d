import { Menu } from "@base-ui/react/menu";
import { Check } from "lucide-react";
import { type ReactElement, type ReactNode, type RefObject, useEffect, useState } from "react";
import type { Choice } from "./menu.tsx";

/** Shown in this order, with a line above the actions. */
export interface MenuContent {
  align?: "start" | "end";
  header?: ReactNode;
  pick?: { choices: readonly Choice[]; value: string; onChange: (value: string) => void };
  actions?: { label: string; icon?: ReactNode; disabled?: boolean; onSelect: () => void }[];
}

export interface MenuPopupProps extends MenuContent {
  anchor: RefObject<HTMLButtonElement | null>;
  onClose: () => void;
}

export function MenuPopup({ anchor, onClose, align = "start", header, pick, actions }: MenuPopupProps): ReactElement {
  // Base UI moves the focus in and out as `open` changes, so it has to start closed.
  const [open, setOpen] = useState(false);
  useEffect(() => setOpen(true), []);
  return (
    <Menu.Root open={open} onOpenChange={setOpen} onOpenChangeComplete={(isOpen) => isOpen || onClose()}>
      <Menu.Portal>
        <Menu.Positioner anchor={anchor} positionMethod="fixed" align={align} sideOffset={6} collisionPadding={8}>
          <Menu.Popup
            className="popup"
            finalFocus={anchor}
            aria-label={anchor.current?.ariaLabel ?? anchor.current?.textContent}
          >
            {header && <div className="max-w-64 px-2.5 py-1.5">{header}</div>}
            {pick && (
              <Menu.RadioGroup value={pick.value} onValueChange={(chosen: string) => pick.onChange(chosen)}>
                {pick.choices.map(({ value, label, icon, lang, mark }) => (
                  <Menu.RadioItem key={value} value={value} closeOnClick className="popup-item">
                    {icon}
                    <bdi lang={lang} className="max-w-64 truncate">
                      {label}
                    </bdi>
                    {mark && <span className="mark" data-mark={mark} />}
                    <Menu.RadioItemIndicator
                      keepMounted
                      className="flex flex-1 justify-end ps-4 text-accent data-unchecked:invisible"
                    >
                      <Check />
                    </Menu.RadioItemIndicator>
                  </Menu.RadioItem>
                ))}
              </Menu.RadioGroup>
            )}
            {actions && (header || pick) && <Menu.Separator className="-mx-1 my-1 border-t" />}
            {actions?.map(({ label, icon, disabled, onSelect }) => (
              <Menu.Item key={label} className="popup-item" disabled={disabled} onClick={() => onSelect()}>
                {icon}
                {label}
              </Menu.Item>
            ))}
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Portal>
    </Menu.Root>
  );
}
