// The page's side of `<rolecall-members>`, which says on its frame what language and theme the product has.

import { pickLanguage } from "@repo/i18n";
import { showLanguage } from "./language.ts";

/** Brings a new dialog or message into the product's window, and carries a dialog's backdrop on over the product's page. */
function followDialogs(frame: HTMLElement): void {
  let shown = 0;
  new MutationObserver(() => {
    const { length } = document.querySelectorAll("[role=dialog], [role=alertdialog]");
    if (length > shown) frame.scrollIntoView({ block: "nearest" });
    shown = length;
    const backdrop = document.querySelector(".bg-backdrop");
    frame.style.boxShadow = backdrop ? `0 0 0 200vmax ${getComputedStyle(backdrop).backgroundColor}` : "";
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
  followDialogs(frame);
}
