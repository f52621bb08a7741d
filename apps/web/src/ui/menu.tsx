import { type ComponentType, type ReactElement, type ReactNode, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { Button, type ButtonVariant } from "./button.tsx";
import type { MenuContent, MenuPopupProps } from "./menu-popup.tsx";
import { toast } from "./toasts.tsx";

export interface Choice {
  value: string;
  label: string;
  icon?: ReactNode;
  lang?: string;
  /** Sets it apart from the choices without one. */
  mark?: string | undefined;
}

interface MenuProps extends MenuContent {
  /** The button's name, where its content does not say enough. */
  label?: string;
  variant?: ButtonVariant;
  children: ReactNode;
}

// Only a button until it is used, which keeps the first load small and a row of a long list cheap.
const loadPopup = async (): Promise<ComponentType<MenuPopupProps>> => (await import("./menu-popup.tsx")).MenuPopup;
const preload = (): void => void loadPopup().catch(() => {});

export function Menu({ label, variant, children, ...content }: MenuProps): ReactElement {
  const { t } = useTranslation();
  const button = useRef<HTMLButtonElement>(null);
  const [Popup, setPopup] = useState<ComponentType<MenuPopupProps>>();
  const open = (): Promise<void> =>
    loadPopup().then(
      (loaded) => setPopup(() => loaded),
      () => toast.problem(t("error.connection")),
    );
  return (
    <>
      <Button
        ref={button}
        variant={variant}
        className="min-w-0"
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={Popup !== undefined}
        data-popup-open={Popup && ""}
        onPointerEnter={preload}
        onFocus={preload}
        onClick={open}
        onKeyDown={(event) => {
          if (event.key !== "ArrowDown") return;
          event.preventDefault();
          void open();
        }}
      >
        {children}
      </Button>
      {Popup && <Popup {...content} anchor={button} onClose={() => setPopup(undefined)} />}
    </>
  );
}
