import { Toast } from "@base-ui/react/toast";
import { CircleAlert, CircleCheck, X } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";

const manager = Toast.createToastManager();

interface Action {
  label: string;
  run: () => unknown;
}

function success(title: string, action?: Action): void {
  const id = manager.add({
    title,
    type: "success",
    ...(action && {
      timeout: 12_000,
      actionProps: {
        children: action.label,
        onClick: () => {
          manager.close(id);
          action.run();
        },
      },
    }),
  });
}

export const toast = {
  success,
  /** Stays until it is dismissed. */
  problem: (title: string): void => void manager.add({ title, type: "problem", timeout: 0 }),
};

function ToastList(): ReactElement[] {
  const { t } = useTranslation();
  return Toast.useToastManager().toasts.map((item) => (
    <Toast.Root
      key={item.id}
      toast={item}
      className="flex items-start gap-2.5 rounded-xl border bg-raised p-3 shadow-popup transition-transform duration-200 data-ending-style:hidden data-limited:hidden motion-safe:data-starting-style:translate-y-3"
    >
      {item.type === "success" ? (
        <CircleCheck className="mt-0.5 text-success" />
      ) : (
        <CircleAlert className="mt-0.5 text-danger" />
      )}
      <Toast.Title render={<p />} className="min-w-0 flex-1 wrap-break-word" />
      <Toast.Action className="-my-0.5 shrink-0 rounded-md px-1.5 py-0.5 font-medium text-accent hover:bg-tint" />
      <Toast.Close
        aria-label={t("app.dismiss")}
        aria-hidden={false}
        className="-m-0.5 rounded-md p-1 text-muted hover:bg-tint"
      >
        <X />
      </Toast.Close>
    </Toast.Root>
  ));
}

export function Toasts(): ReactElement {
  const { t } = useTranslation();
  return (
    <Toast.Provider toastManager={manager}>
      <Toast.Portal>
        <Toast.Viewport
          aria-label={t("app.notifications")}
          className="fixed end-4 bottom-4 z-50 mb-(--tab-bar) flex w-[min(22rem,calc(100%-2rem))] flex-col-reverse gap-2 [body:has([data-bottom-bar])_&]:bottom-44 sm:[body:has([data-bottom-bar])_&]:bottom-20"
        >
          <ToastList />
        </Toast.Viewport>
      </Toast.Portal>
    </Toast.Provider>
  );
}
