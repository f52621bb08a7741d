import { createHash } from "node:crypto";
import { createReadStream, readFileSync } from "node:fs";
import { reportFormat, type SignedHead, sealedTextOf } from "@repo/seal";
import { ExplainedError } from "./explained-error.ts";
import { countKeys, verifyExport } from "./verify-export.ts";

interface Completion {
  seq: number;
  at: string;
  after: { reviewId: string; review: string; reportHash: string; csvHash: string };
}

const hashOf = (text: string): string => createHash("sha256").update(text).digest("hex");
const notAReport = "The second file is not the report of an access review, or is cut off.";

function decode(bytes: Buffer): string {
  return new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8").decode(bytes);
}

/** So that the two files can be named in either order. */
export async function isTrail(file: string): Promise<boolean> {
  const chunks: Buffer[] = await createReadStream(file, { end: 63 })
    .toArray()
    .catch(() => []);
  return decode(Buffer.concat(chunks)).startsWith('{"seq":');
}

function readText(file: string): string {
  try {
    return decode(readFileSync(file));
  } catch (error) {
    throw new ExplainedError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

function parseReport(text: string): { format?: unknown; id?: unknown; hash?: unknown } {
  try {
    return JSON.parse(text);
  } catch {
    throw new ExplainedError(notAReport);
  }
}

function matchJson(text: string, completions: Completion[]): Completion {
  const report = parseReport(text);
  if (report.format !== reportFormat) throw new ExplainedError(notAReport);
  const completion = completions.find(({ after }) => after.reviewId === report.id);
  if (!completion)
    throw new ExplainedError(
      "The trail does not have this review's completion. It is another organization's, or was exported earlier.",
    );
  const { reportHash } = completion.after;
  // A second value for a field would be shown by some readers, and not be hashed.
  const hasDoubles = countKeys(text) !== countKeys(JSON.stringify(report));
  if (hasDoubles || report.hash !== reportHash || hashOf(sealedTextOf(report)) !== reportHash)
    throw new ExplainedError(`The report has been altered: its hash is not the one in entry ${completion.seq}.`);
  return completion;
}

function matchCsv(text: string, completions: Completion[]): Completion {
  if (!text.startsWith('"name"') && !text.startsWith("name")) throw new ExplainedError(notAReport);
  const hash = hashOf(`\ufeff${text}`);
  const completion = completions.find(({ after }) => after.csvHash === hash);
  if (!completion)
    throw new ExplainedError(
      "The report has been altered or saved again, or its review is not in this trail: no entry has its hash.",
    );
  return completion;
}

/** Checks the trail, and that the report is one whose hash it holds. */
export async function verifyReport(
  files: { trail: string; report: string },
  publicKey: string | undefined,
): Promise<{ head: SignedHead; completion: Completion }> {
  const text = readText(files.report);
  const completions: Completion[] = [];
  const head = await verifyExport(files.trail, publicKey, (entry) => {
    if (entry.action === "review.completed") completions.push(entry as Completion);
  });
  return { head, completion: (text.trimStart().startsWith("{") ? matchJson : matchCsv)(text, completions) };
}
