// Reads a vendor's export one record at a time: CSV, a JSON array, or JSON on each line, gzipped or not.

import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { JSONParser } from "@streamparser/json";
import { parse } from "csv-parse";
import { type Fields, toFields } from "./records.ts";

export interface ExportRecord {
  where: string;
  fields: Fields;
}

export async function firstBytes(file: string): Promise<Buffer> {
  for await (const bytes of createReadStream(file, { end: 15 })) return bytes;
  return Buffer.alloc(0);
}

async function* textOf(file: string): AsyncGenerator<string> {
  const start = (await firstBytes(file)).toString("hex", 0, 2);
  const decoder = new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[start] ?? "utf-8", { fatal: true });
  const stored = createReadStream(file);
  // A failure of either stream reaches the loop.
  for await (const bytes of start === "1f8b" ? pipeline(stored, createGunzip(), () => {}) : stored)
    yield decoder.decode(bytes, { stream: true });
  yield decoder.decode();
}

type Reader = (text: AsyncIterable<string>) => AsyncGenerator<[place: string, record: unknown]>;

const readJsonLines: Reader = async function* (text) {
  let line = 0;
  for await (const json of createInterface({ input: Readable.from(text), crlfDelay: Number.POSITIVE_INFINITY })) {
    line++;
    if (!json.trim()) continue;
    let record: unknown;
    try {
      record = JSON.parse(json);
    } catch {
      // The parser's own message would quote the line, and with it a hash.
      throw new Error(`line ${line} is not valid JSON`);
    }
    yield [`line ${line}`, record];
  }
};

const readJsonArray: Reader = async function* (text) {
  const parser = new JSONParser({ paths: ["$.*"], keepStack: false, separator: "" });
  const parsed: unknown[] = [];
  let count = 0;
  let last = "";
  parser.onValue = ({ value }): void => void parsed.push(value);
  for await (const piece of text) {
    last = piece.trim().at(-1) ?? last;
    try {
      parser.write(piece);
    } catch {
      throw new Error(`record ${count + parsed.length + 1} is not valid JSON`);
    }
    for (const record of parsed.splice(0)) yield [`record ${++count}`, record];
  }
  try {
    if (last !== "]") throw new Error();
    parser.end();
  } catch {
    throw new Error(`it is cut short after record ${count}`);
  }
};

const readCsv: Reader = async function* (text) {
  const parser = parse({ columns: true, skip_empty_lines: true, info: true, record_delimiter: ["\r\n", "\n", "\r"] });
  for await (const { info, record } of pipeline(Readable.from(text), parser, () => {})) {
    // Auth0 puts an apostrophe before each text, so that a spreadsheet does not run it.
    yield [
      `line ${info.lines}`,
      Object.fromEntries(Object.entries<string>(record).map(([name, value]) => [name, value.replace(/^'/, "")])),
    ];
  }
};

async function readerFor(file: string): Promise<Reader> {
  for await (const piece of textOf(file)) {
    const first = piece.trim()[0];
    if (first) return { "[": readJsonArray, "{": readJsonLines }[first] ?? readCsv;
  }
  throw new Error("it is empty");
}

export async function* readExport(file: string): AsyncGenerator<ExportRecord> {
  for await (const [place, record] of (await readerFor(file))(textOf(file)))
    yield { where: `${basename(file)}, ${place}`, fields: toFields(record) };
}
