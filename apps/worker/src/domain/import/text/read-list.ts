// Addresses as mail programs write them: `Ana <ana@example.com>; Bo <bo@example.com>`, on one line or on many.

import { limits } from "@repo/contract";
import { mentionsAddress, type TableRow } from "../cells.ts";
import { fileError } from "../file-error.ts";
import { hasHeader, headerWithin } from "./read-csv.ts";

const address = '[^\\s<>()[\\],;:"@]{1,100}@[^\\s<>()[\\],;:"@]{1,254}';

/** One person, after any separators: a name and an address in brackets, or an address and perhaps a name in brackets. */
const entry = new RegExp(
  `[\\s,;、،؛]*(?:(?:and|und|et|y) )?(?:("[^"]{0,200}"|'?${address}'?|[^<>;@\\t]{0,200}?) ?[<([](?:mailto:)?(${address})[>)\\]]|(?:mailto:)?(${address})(?: \\(([^()@]{1,200})\\))?|((?:\\p{Lu}[\\p{L}.'’-]{0,50},? ){2,5})(${address}))`,
  "uy",
);

const lineStart = /^\s*(?:(?:to|cc|bcc|from|an|von|para|de|à|宛先|إلى)\s?[:：]|[-•*]\s|\d{1,5}[.)]\s)/iu;

/** Each as an address and a name. Undefined if the line has anything else. */
function entriesIn(text: string): string[][] | undefined {
  const found: string[][] = [];
  let end = text.match(lineStart)?.[0].length ?? 0;
  for (;;) {
    entry.lastIndex = end;
    const [whole, name, bracketed, bare, comment, words, last] = entry.exec(text) ?? [];
    if (whole === undefined) return /^[\s,;.]*$/.test(text.slice(end)) ? found : undefined;
    const shown = (name ?? comment ?? words ?? "").replace(/^[\s"']+|[\s"',]+$/g, "");
    if (found.push([bracketed ?? bare ?? last ?? "", mentionsAddress(shown) ? "" : shown]) > limits.importRows)
      throw fileError("TOO_MANY_ROWS");
    end += whole.length;
  }
}

const maxLines = 1_000_000;

/** Lines of two bare addresses each are more likely people beside their managers. */
function looksLikeTable(lines: string[], counts: number[]): boolean {
  return (
    counts.length > 1 &&
    counts.every((count) => count > 1 && count === counts[0]) &&
    lines.every((line) => !/[,;] |[,;]$|</.test(line))
  );
}

/** A row for each address, or undefined if the text is a table. */
export function readList(text: string): TableRow[] | undefined {
  const rows: TableRow[] = [];
  const [addressLines, counts]: [string[], number[]] = [[], []];
  const lines = text.split("\n", maxLines + 1);
  for (const [index, line] of lines.entries()) {
    const entries = mentionsAddress(line) ? entriesIn(line) : [];
    const couldBeHeader = entries?.length === 0 && /[,;\t|]\s*\S/.test(line) && (rows.length === 0 || hasHeader(line));
    if (!entries || couldBeHeader) return undefined;
    if (entries.length > 0 && addressLines.push(line)) counts.push(entries.length);
    const others = line.trim() && entries.length === 0 ? [[line]] : [];
    for (const cells of [...entries, ...others]) rows.push({ line: index + 1, cells });
    if (rows.length > limits.importRows + headerWithin || index === maxLines) throw fileError("TOO_MANY_ROWS");
  }
  return looksLikeTable(addressLines, counts) ? undefined : rows;
}
