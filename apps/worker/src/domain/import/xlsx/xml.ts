import { Parser } from "htmlparser2";
import { fileError } from "../file-error.ts";
import { type Part, textOf } from "./archive.ts";

export type Attributes = Record<string, string | undefined>;

/** Element names come without their namespace's prefix. */
export interface XmlHandlers {
  open?: (name: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

/** A workbook's elements nest a few deep. The parser slows down with each one that is left open. */
const maxDepth = 100;

/** Reads a part a little at a time, and pauses after each so that the caller can take what has come out. */
export function* parseInSteps(part: Part, { open, text, close }: XmlHandlers): Generator<void> {
  let depth = 0;
  const parser = new Parser(
    {
      onopentag: (name, attributes) => {
        if (++depth > maxDepth) throw fileError("UNSUPPORTED");
        open?.(withoutPrefix(name), attributes);
      },
      ontext: (data) => text?.(data),
      onclosetag: (name) => {
        depth--;
        close?.(withoutPrefix(name));
      },
    },
    { xmlMode: true },
  );
  for (const piece of textOf(part)) {
    for (let at = 0; at < piece.length; at += 65_536) {
      parser.write(piece.slice(at, at + 65_536));
      yield;
    }
  }
  // Cut short: the rows that are missing would go unnoticed.
  if (depth !== 0) throw fileError("UNSUPPORTED");
}

export function parseWhole(part: Part | undefined, handlers: XmlHandlers): void {
  if (part) Array.from(parseInSteps(part, handlers));
}

/** The attributes of the first elements of one name. */
export function elementsNamed(part: Part | undefined, wanted: string, limit = 1000): Attributes[] {
  const found: Attributes[] = [];
  parseWhole(part, { open: (name, attributes) => name === wanted && found.length < limit && found.push(attributes) });
  return found;
}

/** Longer than any address, name or department that is valid, so that one which is too long still shows. */
const maxCellLength = 1000;

/** Gathers a cell's text from its runs. It leaves out the readings that Japanese Excel stores beside it. */
export class CellText {
  #text = "";
  #isInText = false;
  #isInReading = false;

  open(name: string): void {
    if (name === "rPh") this.#isInReading = true;
    this.#isInText = (name === "t" || name === "v") && !this.#isInReading;
  }

  add(text: string): void {
    if (this.#isInText && this.#text.length < maxCellLength) this.#text += text;
  }

  close(name: string): void {
    if (name === "rPh") this.#isInReading = false;
    this.#isInText = false;
  }

  take(): string {
    const text = this.#text.slice(0, maxCellLength);
    this.#text = "";
    // This is how a character that XML cannot hold is written.
    return text.includes("_x")
      ? text.replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
      : text;
  }
}
