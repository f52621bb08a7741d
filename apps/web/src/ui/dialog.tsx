import { Dialog as Base } from "@base-ui/react/dialog";
import { X } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { resumeRefreshing } from "../lib/live-refresh.ts";
import { buttonStyle } from "./button.tsx";

const placements = {
  center: "inset-x-4 top-[8vh] mx-auto max-h-[84vh] max-w-lg rounded-xl border",
  side: "inset-y-0 end-0 w-full max-w-md border-s",
};

interface DialogProps {
  title: ReactNode;
  intro?: string | undefined;
  placement?: keyof typeof placements;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is mounted. */
export function Dialog({ title, intro, placement = "center", onClose, children }: DialogProps): ReactElement {
  const { t } = useTranslation();
  useEffect(() => resumeRefreshing, []);
  return (
    // A stray click must not throw away what was typed into a form.
    <Base.Root open disablePointerDismissal={placement === "center"} onOpenChange={onClose}>
      <Base.Portal>
        <Base.Backdrop forceRender className="fixed inset-0 bg-backdrop" />
        <Base.Popup
          className={`fixed overflow-y-auto bg-surface p-5 shadow-popup outline-none sm:p-6 ${placements[placement]}`}
        >
          <Base.Title className="pe-9 text-base font-semibold wrap-anywhere">{title}</Base.Title>
          {intro && <Base.Description className="mt-1 text-muted">{intro}</Base.Description>}
          <div className="mt-5">{children}</div>
          <Base.Close
            aria-label={t("app.close")}
            className={`${buttonStyle("icon")} absolute! end-3 top-3.5 sm:top-4.5`}
          >
            <X />
          </Base.Close>
        </Base.Popup>
      </Base.Portal>
    </Base.Root>
  );
}
