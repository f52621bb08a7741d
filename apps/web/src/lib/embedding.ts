// The page's side of `<rolecall-members>`, which says on its frame what language and theme the product has.

import { pickLanguage } from "@repo/i18n";
import { showLanguage } from "./language.ts";

/** A dialog or a message at the frame's edge may lie outside the product's window. */
function bringIntoView(frame: Element): void {
  let shown = 0;
  new MutationObserver(() => {
    const { length } = document.querySelectorAll("[role=dialog], [role=alertdialog]");
    if (length > shown) frame.scrollIntoView({ block: "nearest" });
    shown = length;
  }).observe(document.body, { childList: true, subtree: true });
}

export function followProduct(): void {
  const frame = frameElement as HTMLElement | null;
  if (!frame) return;
  function follow({ lang, dataset }: HTMLElement): void {
    document.documentElement.dataset.theme = dataset.theme;
    void showLanguage(pickLanguage([lang]));
  }
  document.documentElement.dataset.embedded = "";
  follow(frame);
  new MutationObserver(() => follow(frame)).observe(frame, { attributeFilter: ["lang", "data-theme"] });
  bringIntoView(frame);
}
