// No library that we found reads a workbook in a Worker's memory, since each builds its whole grid.

import { ORPCError } from "@orpc/server";
import type { Sheet, TableRow } from "../cells.ts";
import { fileError } from "../file-error.ts";
import { unsupported } from "../formats.ts";
import { openArchive, type Part } from "./archive.ts";
import { readMerges } from "./merged-cells.ts";
import { readNumberFormats } from "./number-formats.ts";
import { readSharedStrings } from "./shared-strings.ts";
import { sheetRows } from "./sheet-rows.ts";
import { elementsNamed } from "./xml.ts";

function unreadable(error: unknown): never {
  throw error instanceof ORPCError ? error : fileError("UNSUPPORTED");
}

function* orUnreadable(rows: () => Iterable<TableRow>): Generator<TableRow> {
  try {
    yield* rows();
  } catch (error) {
    unreadable(error);
  }
}

const otherArchives = [
  ["content.xml", "OpenDocument"],
  ["word/document.xml", "Word"],
  ["xl/_rels/workbook.bin.rels", "xlsb"],
] as const;

function sheetsIn(parts: Map<string, Part>): Sheet[] {
  const workbook = parts.get("xl/workbook.xml");
  if (!workbook) throw unsupported(otherArchives.find(([part]) => parts.has(part))?.[1] ?? "zip");
  const relations = elementsNamed(parts.get("xl/_rels/workbook.xml.rels"), "Relationship");
  function related(type: string, id?: string): Part | undefined {
    const target = relations.find(
      ({ Id, Type }) => Type?.endsWith(`/${type}`) && (id === undefined || Id === id),
    )?.Target;
    return target ? parts.get(new URL(target, "file:///xl/").pathname.slice(1).toLowerCase()) : undefined;
  }

  const sharedString = readSharedStrings(related("sharedStrings") ?? parts.get("xl/sharedstrings.xml"));
  const countsFrom1904 = /^(1|true)$/.test(elementsNamed(workbook, "workbookPr")[0]?.date1904 ?? "");
  const formatNumber = readNumberFormats(related("styles"), countsFrom1904);
  const taken = new Set<Part>();
  return elementsNamed(workbook, "sheet").flatMap((attributes) => {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
    const part = related("worksheet", id ?? "");
    if (!part || taken.has(part)) return [];
    taken.add(part);
    const hiddenColumns = new Set<number>();
    let merges: Map<string, number> | undefined;
    function rows(stored: Part): Iterable<TableRow> {
      merges ??= readMerges(stored);
      return sheetRows(stored, { sharedString, formatNumber }, merges, hiddenColumns);
    }
    const isHidden = (attributes.state ?? "visible") !== "visible";
    return {
      name: attributes.name ?? "",
      isHidden,
      isDelimited: false,
      hiddenColumns,
      rows: () => orUnreadable(() => rows(part)),
    };
  });
}

export function readXlsx(bytes: Uint8Array): Sheet[] {
  try {
    return sheetsIn(openArchive(bytes));
  } catch (error) {
    unreadable(error);
  }
}
