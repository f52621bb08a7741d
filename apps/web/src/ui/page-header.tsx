import type { ReactElement, ReactNode } from "react";
import { usePageTitle } from "../lib/use-page-title.ts";

export function PageHeader({
  title,
  intro,
  isTerse,
  children,
}: {
  title: string;
  intro: string;
  /** On a phone it is one line. */
  isTerse?: boolean;
  children?: ReactNode;
}): ReactElement {
  usePageTitle(title);
  return (
    <div
      className={`flex flex-wrap justify-between gap-y-3 sm:mb-6 sm:items-end sm:gap-x-6 ${isTerse ? "mb-2 items-center gap-x-2" : "mb-6 items-end gap-x-6"}`}
    >
      <div className="min-w-0 wrap-anywhere">
        <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
        <p className={`mt-1 text-muted ${isTerse ? "max-sm:hidden" : ""}`}>{intro}</p>
      </div>
      {children && <div className="flex flex-wrap items-center gap-2">{children}</div>}
    </div>
  );
}
