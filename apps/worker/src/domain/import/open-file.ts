import { type Inputs, limits } from "@repo/contract";
import { type Failure, failure } from "../../lib/errors.ts";
import { isAddressCell, mentionsAddress, type Sheet, type TableRow } from "./cells.ts";
import { fileError } from "./file-error.ts";
import { isEmailHeader } from "./header-words.ts";
import { decode } from "./text/decode.ts";
import { hasHeader, headerWithin, readCsv, unpacked, withPlainLineEnds } from "./text/read-csv.ts";
import { readList } from "./text/read-list.ts";

type Input = Pick<Inputs["imports"]["run"], "file" | "encoding" | "sheet">;

export interface OpenedFile {
  sheet: Sheet;
  /** The names of a workbook's sheets. */
  sheets: string[];
  guessedEncoding: string | null;
}

const probedRows = 200;

function probe(sheet: Sheet): { sheet: Sheet; isEmpty: boolean; people: number; hasHeader: boolean } {
  const rows = sheet.rows().take(probedRows).toArray();
  const isHeader = ({ cells }: TableRow): boolean => !cells.some(mentionsAddress) && cells.some(isEmailHeader);
  return {
    sheet,
    isEmpty: rows.length === 0,
    people: rows.filter(({ cells }) => cells.some(isAddressCell)).length,
    hasHeader: rows.slice(0, headerWithin).some(isHeader),
  };
}

/** The one visible sheet that lists people. A lone address on a cover sheet is whom to write to. */
function chooseSheet(sheets: Sheet[], wanted: string | undefined): Sheet | undefined {
  const names = sheets.map(({ name }) => name ?? "");
  const ask = (among: string[]): Failure => fileError("AMBIGUOUS_SHEET", { subjects: among, sheets: names });
  if (wanted) {
    if (!names.includes(wanted)) throw ask(names);
    return sheets.find(({ name }) => name === wanted);
  }
  const visible = sheets.filter(({ isHidden }) => !isHidden).map(probe);
  const peopled = visible.filter(({ people }) => people > 0);
  const lists = peopled.filter(({ people, hasHeader }) => hasHeader || people > 1);
  const candidates = lists.length > 0 ? lists : peopled;
  if (candidates.length > 1) throw ask(candidates.map(({ sheet }) => sheet.name ?? ""));
  if (candidates[0]) return candidates[0].sheet;
  const hidden = sheets.filter((sheet) => sheet.isHidden && probe(sheet).people > 0);
  if (hidden.length > 0) throw ask(hidden.map(({ name }) => name ?? ""));
  return (visible.find(({ hasHeader }) => hasHeader) ?? visible.find(({ isEmpty }) => !isEmpty))?.sheet;
}

export async function openFile({ file, encoding, sheet: wanted }: Input): Promise<OpenedFile> {
  if (file.size > limits.importBytes) throw failure("PAYLOAD_TOO_LARGE");
  const bytes = new Uint8Array(await (file as unknown as Blob).arrayBuffer());
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  if (isZip) {
    const sheets = (await import("./xlsx/read-xlsx.ts")).readXlsx(bytes).map(unpacked);
    const sheet = chooseSheet(sheets, wanted);
    if (!sheet) throw fileError("EMPTY");
    return { sheet, sheets: sheets.map(({ name }) => name ?? ""), guessedEncoding: null };
  }
  const { text, guessed } = decode(bytes, encoding, hasHeader);
  const source = withPlainLineEnds(text);
  const list = readList(source);
  const rows = list ?? readCsv(source);
  return {
    sheet: unpacked({ name: null, isHidden: false, isDelimited: !list, rows: () => rows.values() }),
    sheets: [],
    guessedEncoding: guessed,
  };
}
