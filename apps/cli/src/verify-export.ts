import { createReadStream } from "node:fs";

import { chainNext, chainStart, format, isSignedBy, type Sealable, type SignedHead, sealedFields } from "@repo/seal";
import { ExplainedError } from "./explained-error.ts";

type Line = Sealable & { hash?: unknown; head?: SignedHead & { format?: unknown } };

const notAnExport =
  "This is not a Rolecall audit export. Export the trail as JSON Lines and verify that file, together with any report.";

function parse(text: string): Line | undefined {
  try {
    const line: unknown = JSON.parse(text);
    return typeof line === "object" && line !== null && sealedFields.every((field) => field in line)
      ? (line as Line)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Reads the file as an editor or PowerShell may have saved it again: with a byte-order mark, as UTF-16, with CRLF. */
async function* linesOf(file: string): AsyncGenerator<string> {
  try {
    const [start] = (await createReadStream(file, { end: 1 }).toArray()) as Buffer[];
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[start?.toString("hex") ?? ""] ?? "utf-8";
    const decoder = new TextDecoder(encoding);
    // Not readline, which also breaks at the Unicode line separators that a name may hold.
    let rest = "";
    for await (const chunk of createReadStream(file)) {
      const lines = decoder.decode(chunk, { stream: true }).split(/[\r\n]/);
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      yield* lines.filter((line) => line.trim());
    }
    if (rest.trim()) yield rest;
  } catch (error) {
    throw new ExplainedError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

async function readHead(text: string, publicKey: string | undefined): Promise<SignedHead> {
  const line = parse(text);
  if (!line)
    throw new ExplainedError(
      text.startsWith('{"seq":') ? "The file is cut off or damaged in its first line." : notAnExport,
    );
  const { head } = line;
  if (!head) {
    throw new ExplainedError(
      "The file has no signed head: it was exported with a filter, or its first line is gone. Only the whole trail can be verified.",
    );
  }
  if (head.format !== format)
    throw new ExplainedError(`The file's format is ${JSON.stringify(head.format)}; this version reads ${format}.`);
  if (publicKey && head.publicKey !== publicKey) {
    throw new ExplainedError("The file is signed with another key: it comes from another deployment, or is forged.");
  }
  if (!(await isSignedBy(head, head.publicKey)))
    throw new ExplainedError("The head's signature is wrong: the file has been altered.");
  return head;
}

/** Checks a JSON Lines export one line at a time, and shows each to `visit`. Returns its head, or throws with the first thing wrong. */
export async function verifyExport(
  file: string,
  publicKey: string | undefined,
  visit?: (entry: Sealable) => void,
): Promise<SignedHead> {
  let head: SignedHead | undefined;
  let hash = "";
  let seq = 0;
  for await (const text of linesOf(file)) {
    head ??= await readHead(text, publicKey);
    hash ||= await chainStart(head.organizationId);
    if (++seq > head.seq)
      throw new ExplainedError(`Something has been added after entry ${head.seq}, the last that is signed.`);
    const line = parse(text);
    if (!line) throw new ExplainedError(`The file is cut off or damaged at entry ${seq} of ${head.seq}.`);
    if (line.seq !== seq) throw new ExplainedError(`Entry ${seq} is missing or out of order.`);
    hash = await chainNext(hash, line);
    // Whatever the hash does not cover must not be there: a further field, or a second value for one.
    const known: readonly string[] = [...sealedFields, "hash", ...(seq === 1 ? ["head"] : [])];
    const hasExtras =
      Object.keys(line).some((field) => !known.includes(field)) || countKeys(text) !== countKeys(JSON.stringify(line));
    if (hash !== line.hash || hasExtras) throw new ExplainedError(`Entry ${seq} has been altered.`);
    visit?.(line);
  }
  if (!head) throw new ExplainedError("The file is empty.");
  if (seq < head.seq) throw new ExplainedError(`The file is cut off: it ends at entry ${seq} of ${head.seq}.`);
  if (hash !== head.hash)
    throw new ExplainedError(
      "The entries have been altered and their hashes recomputed: they do not lead to the signed head.",
    );
  return head;
}

export function countKeys(json: string): number {
  return json.replace(/"(?:[^"\\]|\\.)*"/g, "").split(":").length;
}
