import type { ReactElement } from "react";
import { CopyButton } from "./copy-button.tsx";

export function ValueToCopy({ label, value }: { label: string; value: string }): ReactElement {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium">{label}</legend>
      <div className="flex items-start gap-2">
        <code
          dir="ltr"
          className="min-h-9 min-w-0 flex-1 rounded-lg bg-tint px-3 py-2.5 text-xs wrap-anywhere select-all"
        >
          {value}
        </code>
        <CopyButton text={value} />
      </div>
    </fieldset>
  );
}
