import { fileError } from "../file-error.ts";
import { type Part, textOf } from "./archive.ts";

const maxMerges = 100_000;

/** From 0, for a reference such as `AB12`. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/**
 * The last line of each merge that spans several, by its first cell as `line column`. They are listed after all the
 * cells, so the text is searched for them beforehand, which is much quicker than parsing it.
 */
export function readMerges(part: Part): Map<string, number> {
  const merges = new Map<string, number>();
  let tail = "";
  for (const piece of textOf(part)) {
    const text = tail + piece;
    tail = text.slice(-100);
    for (const [, column = "", first, last] of text.matchAll(
      /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g,
    ))
      if (Number(last) > Number(first)) merges.set(`${first} ${columnOf(column)}`, Number(last));
    if (merges.size > maxMerges) throw fileError("TOO_LARGE");
  }
  return merges;
}
