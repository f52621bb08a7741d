// Stored trails depend on every byte of this format, which docs/audit.md specifies. Never change it; add a version.
import { sha256 } from "./bytes.ts";

export const format = "rolecall-audit-v1";

export const sealedFields = [
  "seq",
  "at",
  "action",
  "outcome",
  "actor",
  "target",
  "before",
  "after",
  "reason",
  "via",
  "commitId",
] as const;

export type Sealable = Record<(typeof sealedFields)[number], unknown>;

/** RFC 8785, except that a lone surrogate is escaped rather than refused: no text may stop the sealing. */
export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(",")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${canonical(member)}`).join(",")}}`;
}

/** Starting from the organization's id means that one organization's trail never passes for another's. */
export function chainStart(organizationId: string): Promise<string> {
  return sha256(`${format}\n${organizationId}`);
}

export function chainNext(previous: string, entry: Sealable): Promise<string> {
  return sha256(`${previous}\n${canonical(Object.fromEntries(sealedFields.map((field) => [field, entry[field]])))}`);
}
