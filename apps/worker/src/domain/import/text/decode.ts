import { fileError } from "../file-error.ts";
import { refuseOtherBinary, refuseOtherText, unsupported } from "../formats.ts";
import { decodeAs, latinCodePageOf, looksWestern } from "./code-pages.ts";

/** By its byte-order mark, or by the zero bytes that ASCII text has in UTF-16. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return [zeros(1), zeros(0)]
    .map((count, index) => (count > start.length / 4 ? ["utf-16le", "utf-16be"][index] : undefined))
    .find(Boolean);
}

/** `recognises` says whether a text has a header that we know, which gives a Japanese or Arabic code page away. */
export function decode(
  bytes: Uint8Array,
  given: string | undefined,
  recognises: (text: string) => boolean,
): { text: string; guessed: string | null } {
  refuseOtherBinary(bytes);
  const unicode = decodeAs(utf16Order(bytes) ?? "utf-8", bytes);
  const western = unicode ?? decodeAs("windows-1252", bytes) ?? "";
  refuseOtherText(western);
  const firstNul = western.indexOf("\0");
  if (firstNul >= 0) throw unsupported(`a NUL character in line ${western.slice(0, firstNul).split("\n").length}`);

  const text = unicode ?? (given && decodeAs(given, bytes));
  if (text !== undefined) return { text: text.replaceAll("\ufeff", ""), guessed: null };
  if (given) throw fileError("ENCODING");
  if (looksWestern(western)) return { text: western, guessed: "windows-1252" };
  const others = recognises(western) ? [] : ["shift_jis", "windows-1256"];
  const guessed =
    others.find((encoding) => recognises(decodeAs(encoding, bytes) ?? "")) ?? latinCodePageOf(bytes, western);
  if (!guessed) throw fileError("ENCODING");
  return { text: decodeAs(guessed, bytes) ?? "", guessed };
}
