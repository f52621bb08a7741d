import type { ReactElement, ReactNode } from "react";

/** For the router's links inside `SubTabs`. */
export const subTab =
  "inline-flex items-center justify-center gap-1.5 rounded-md px-2 py-1.5 max-sm:grow max-sm:text-xs sm:px-3 sm:py-1 font-medium text-muted hover:text-ink aria-[current=page]:bg-surface aria-[current=page]:text-ink aria-[current=page]:shadow-xs aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-xs";

export function SubTabs({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <nav aria-label={label} className="mb-2 flex max-w-full sm:mb-4 sm:w-fit flex-wrap rounded-lg bg-tint p-0.5">
      {children}
    </nav>
  );
}
