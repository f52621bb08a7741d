import { ORPCError } from "@orpc/server";
import { limits } from "@repo/contract";
import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { fileError } from "./file-error.ts";
import { isHeaderRow } from "./headers.ts";
import { headerWithin, type TableRow } from "./read-csv.ts";

const maxUnpackedBytes = 30 * 1024 * 1024;

/** Unpacks in small steps and counts what really comes out, since the sizes that an archive states can lie. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts: Record<string, Uint8Array[]> = {};
  let total = 0;
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    if (/\.(xml|rels)$/.test(file.name)) parts[file.name] = chunks;
    file.ondata = (error, chunk): void => {
      if (error) throw error;
      total += chunk.length;
      if (total > maxUnpackedBytes) throw fileError("TOO_LARGE");
      chunks.push(chunk.slice());
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += 4096) unzip.push(bytes.subarray(at, at + 4096), at + 4096 >= bytes.length);
  return Object.fromEntries(Object.entries(parts).map(([name, chunks]) => [name, concat(chunks)]));
}

function concat(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((at, chunk) => {
    whole.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return whole;
}

/** The reader makes a full grid, so one far cell would fill the memory. Empty cells, which formatting leaves, go first. */
function withinBounds(sheet: Uint8Array): Uint8Array {
  const xml = strFromU8(sheet)
    .replace(/<(\w+:)?(c|dimension) [^<>]*\/>/g, "")
    .replace(/<(\w+:)?row [^<>]*(\/>|><\/(\w+:)?row>)/g, "");
  if ((xml.match(/<(\w+:)?row[ >]/g)?.length ?? 0) > limits.importRows + headerWithin) throw fileError("TOO_MANY_ROWS");
  if (/ r=["']([A-Z]{3}|[D-Z][A-Z]|[A-Z]*(\d{6}|[3-9]\d{4}))/.test(xml)) throw fileError("TOO_LARGE");
  return strToU8(xml);
}

export async function readXlsx(bytes: Uint8Array, wanted: string | undefined): Promise<TableRow[]> {
  let sheets: { sheet: string; data: unknown[][] }[];
  try {
    const parts = Object.entries(unpack(bytes)).map(([name, part]) => [
      name,
      name.includes("worksheets/") && name.endsWith(".xml") ? withinBounds(part) : part,
    ]);
    sheets = await readExcelFile(new Blob([zipSync(Object.fromEntries(parts), { level: 0 })]));
  } catch (error) {
    throw error instanceof ORPCError ? error : fileError("UNSUPPORTED");
  }
  const tables = sheets.map(({ sheet, data }) => ({
    sheet,
    rows: data
      .map((row, index) => ({ line: index + 1, cells: row.map((cell) => String(cell ?? "")) }))
      .filter(({ cells }) => cells.some((cell) => cell.trim())),
  }));
  const named = tables.filter(({ sheet }) => sheet === wanted);
  const listing = wanted
    ? named
    : tables.filter(({ rows }) => rows.slice(0, headerWithin).some(({ cells }) => isHeaderRow(cells)));
  const choices = (wanted ? tables : listing).map(({ sheet }) => sheet);
  if (listing.length > 1 || (wanted && named.length === 0))
    throw fileError("AMBIGUOUS_SHEET", { subjects: choices, sheets: choices });
  return (listing[0] ?? tables.find(({ rows }) => rows.length > 0))?.rows ?? [];
}
