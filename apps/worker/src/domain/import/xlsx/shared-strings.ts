import type { Part } from "./archive.ts";
import { CellText, parseWhole } from "./xml.ts";

const perPage = 1024;

/** A workbook can have a million. Kept as pages of joined text, they take little more than their characters. */
export function readSharedStrings(part: Part | undefined): (index: number) => string {
  const pages: { text: string; ends: Uint32Array }[] = [];
  let waiting: string[] = [];
  function closePage(): void {
    let end = 0;
    pages.push({ text: waiting.join(""), ends: Uint32Array.from(waiting, ({ length }) => (end += length)) });
    waiting = [];
  }

  const cell = new CellText();
  parseWhole(part, {
    open: (name) => cell.open(name),
    text: (text) => cell.add(text),
    close: (name) => {
      cell.close(name);
      if (name === "si" && waiting.push(cell.take()) === perPage) closePage();
    },
  });
  closePage();

  return (index) => {
    const page = pages[Math.floor(index / perPage)];
    const within = index % perPage;
    return page?.text.slice(page.ends[within - 1] ?? 0, page.ends[within] ?? 0) ?? "";
  };
}
