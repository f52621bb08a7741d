import type { Failure } from "../../lib/errors.ts";
import { fileError } from "./file-error.ts";

const binaryFormats: [start: string, name: string][] = [
  ["\xd0\xcf\x11\xe0", "xls, or a workbook with a password"],
  ["%PDF", "PDF"],
  ["\x1f\x8b", "gzip"],
  ["\x89PNG", "PNG"],
  ["\xff\xd8\xff", "JPEG"],
  ["\xff\xfe\0\0", "UTF-32"],
  ["\0\0\xfe\xff", "UTF-32"],
];

const textFormats: [start: RegExp, name: string][] = [
  [/^BEGIN:VCARD/i, "vCard"],
  [/^(\[\s*[{["\]]|\{\s*["}])/, "JSON"],
  [/^(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|meta|table|div|style|p)[\s>]|^MIME-Version:/i, "HTML"],
  [/^<(\?xml|!--|[\w:]+[\s>])/, "XML"],
  [/^\{\\rtf/, "RTF"],
  [/^(version: 1\s+)?dn::? \w+=/, "LDIF"],
];

export function unsupported(format: string): Failure {
  return fileError("UNSUPPORTED", { subjects: [format] });
}

export function refuseOtherBinary(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const [, name] = binaryFormats.find(([mark]) => start.startsWith(mark)) ?? [];
  if (name) throw unsupported(name);
}

export function refuseOtherText(text: string): void {
  const start = text.slice(0, 2000).trimStart();
  const [, name] = textFormats.find(([mark]) => mark.test(start)) ?? [];
  if (name) throw unsupported(name);
}
