import { fileError } from "./file-error.ts";

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: false }).decode(bytes);
  } catch {
    return undefined;
  }
}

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

/** Western text has its accents singly, among plain letters. Another code page read as this one gives runs of them, or symbols inside words. */
function looksWestern(text: string): boolean {
  return !/[^\0-\x7f\u00a0]{4}|[\u0080-\u009f]|\p{L}[^\0-\x7f\p{L}\u00a0\u00ad’´·]+\p{L}|\p{Ll}[À-ÖØ-ÞŠŽŒŸ]/u.test(
    text,
  );
}

/** `recognises` says whether a text has a header that we know, which gives a Japanese or Arabic code page away. */
export function decode(
  bytes: Uint8Array,
  given: string | undefined,
  recognises: (text: string) => boolean,
): { text: string; guessed: string | null } {
  const unicode = decodeAs(utf16Order(bytes) ?? "utf-8", bytes);
  if (unicode?.includes("\0") || (unicode === undefined && bytes.includes(0))) throw fileError("UNSUPPORTED");
  const text = unicode ?? (given && decodeAs(given, bytes));
  if (text !== undefined) return { text: text.replaceAll("\ufeff", ""), guessed: null };
  if (given) throw fileError("ENCODING");

  const western = decodeAs("windows-1252", bytes) ?? "";
  if (looksWestern(western)) return { text: western, guessed: "windows-1252" };
  for (const encoding of recognises(western) ? [] : ["shift_jis", "windows-1256"]) {
    const other = decodeAs(encoding, bytes);
    if (other && recognises(other)) return { text: other, guessed: encoding };
  }
  throw fileError("ENCODING");
}
