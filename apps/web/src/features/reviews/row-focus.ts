// Each row has five tab stops, so these let the keyboard go from row to row, and out of the list, in one press.

/** Moves to the nearest row in that direction which can be decided. Answers false if there is none. */
export function focusRow(from: Element, step: 1 | -1): boolean {
  const groups = [...document.querySelectorAll("[data-decisions]")];
  const next = groups[groups.findIndex((group) => group.closest("li")?.contains(from)) + step];
  next?.querySelector("button")?.focus({ preventScroll: true });
  next?.closest("li")?.scrollIntoView({ block: "nearest" });
  return next !== undefined;
}

/** Moves to the button for the next page, or else to the one that completes the review. */
export function focusNextStep(): void {
  const nextPage = document.querySelector<HTMLElement>("[data-next-page]");
  (nextPage ?? document.querySelector<HTMLElement>("[data-complete] > button"))?.focus();
}
