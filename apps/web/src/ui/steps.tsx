import type { ReactElement } from "react";

/** Instructions, one on each line of `text`. */
export function Steps({ text }: { text: string }): ReactElement {
  return (
    <ol className="grid list-decimal gap-1 ps-5 text-muted">
      {text.split("\n").map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  );
}
