import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "./button.tsx";

/** What can be done with the rows that are selected. */
export function BottomBar({
  count,
  onClear,
  children,
}: {
  count: number;
  onClear: () => void;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  const label = t("bulk.selected", { count });
  return (
    <section
      aria-label={label}
      data-bottom-bar
      className="sticky bottom-[calc(1rem+var(--tab-bar))] z-20 mx-auto mt-4 flex w-fit max-w-full flex-wrap items-center gap-2 rounded-xl border bg-raised p-2 shadow-popup"
    >
      <p aria-live="polite" className="px-2 font-medium tabular-nums max-sm:flex-1">
        {label}
      </p>
      <div className="flex flex-wrap gap-2 max-sm:order-last max-sm:w-full max-sm:*:grow">{children}</div>
      <Button variant="icon" aria-label={t("bulk.clear")} title={t("bulk.clear")} onClick={onClear}>
        <X />
      </Button>
    </section>
  );
}
