// No library that we found reads a workbook in a Worker's memory, since each builds its whole grid.

import { ORPCError } from "@orpc/server";
import { fileError } from "../file-error.ts";
import type { TableRow } from "../read-csv.ts";
import { openArchive, type Part } from "./archive.ts";
import { readSharedStrings } from "./shared-strings.ts";
import { sheetRows } from "./sheet-rows.ts";
import { elementsNamed } from "./xml.ts";

export interface Sheet {
  name: string;
  /** Reads it from the start. */
  rows: () => IteratorObject<TableRow>;
}

function unreadable(error: unknown): never {
  throw error instanceof ORPCError ? error : fileError("UNSUPPORTED");
}

function* orUnreadable(rows: Iterable<TableRow>): Generator<TableRow> {
  try {
    yield* rows;
  } catch (error) {
    unreadable(error);
  }
}

function sheetsIn(parts: Map<string, Part>): Sheet[] {
  const workbook = parts.get("xl/workbook.xml");
  if (!workbook) throw fileError("UNSUPPORTED");
  const relations = elementsNamed(parts.get("xl/_rels/workbook.xml.rels"), "Relationship");
  function related(type: string, id?: string): Part | undefined {
    const target = relations.find(
      ({ Id, Type }) => Type?.endsWith(`/${type}`) && (id === undefined || Id === id),
    )?.Target;
    return target ? parts.get(new URL(target, "file:///xl/").pathname.slice(1).toLowerCase()) : undefined;
  }

  const sharedString = readSharedStrings(related("sharedStrings") ?? parts.get("xl/sharedstrings.xml"));
  const taken = new Set<Part>();
  return elementsNamed(workbook, "sheet").flatMap((attributes) => {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
    const part = related("worksheet", id ?? "");
    if (!part || taken.has(part)) return [];
    taken.add(part);
    return { name: attributes.name ?? "", rows: () => orUnreadable(sheetRows(part, sharedString)) };
  });
}

export function readXlsx(bytes: Uint8Array): Sheet[] {
  try {
    return sheetsIn(openArchive(bytes));
  } catch (error) {
    unreadable(error);
  }
}
