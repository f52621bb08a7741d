export interface TableRow {
  /** Where it starts in the file, from 1. */
  line: number;
  cells: string[];
  isHidden?: boolean;
  /** Some of its delimiters have a space after them and some have none, as when a name has a comma and no quotes. */
  hasLooseDelimiter?: boolean;
}

export interface Sheet {
  /** Null for a text file. */
  name: string | null;
  /** Its cells were told apart by a delimiter, so one too many shifts the rest. */
  isDelimited: boolean;
  /** From 0. It is known once a row has been read. */
  hiddenColumns?: Set<number>;
  isHidden: boolean;
  /** The rows that have something in them, from the start. */
  rows: () => IteratorObject<TableRow>;
}

export function cleanCell(text = ""): string {
  return text
    .normalize("NFC")
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\u00ad]/g, "")
    .trim();
}

export function isSpreadsheetError(text: string): boolean {
  return /^#(N\/[AD]|NV|[\p{L}¡¿/\d]+[!?])$/u.test(text);
}

/** What exports write where there is no value. */
export function isPlaceholder(text: string): boolean {
  return /^([-–—―ー_.?\s]*|\(?(null|none|nil|nan|undefined|n\/a|n\.a\.|k\.a\.|blank|empty|keine|ninguno|aucun|なし|لا يوجد)\)?|\\N)$/i.test(
    text,
  );
}

export function mentionsAddress(text: string): boolean {
  return /\S ?[@＠] ?\S/.test(text);
}

/** The address in a cell that has one, perhaps beside a name. Otherwise the cell itself, which will not pass for one. */
export function readAddressCell(cell: string): { address: string; name: string } {
  const text = cell
    .slice(0, 1000)
    .normalize("NFKC")
    .replace(/^['"‘“]|['"’”;,]$|(?<=\.\w+)\.$/g, "");
  const [, name = "", address = text] = text.match(/^([^@]*)[<([]([^<>()[\]]*@[^<>()[\]]*)[>)\]]$/) ?? [];
  return { address: address.trim().replace(/^(mailto|smtp):/i, ""), name: name.replace(/^[\s"']+|[\s"']+$/g, "") };
}

export function isAddressCell(cell: string): boolean {
  return mentionsAddress(cell) && /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(readAddressCell(cleanCell(cell)).address);
}
