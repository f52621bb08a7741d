/** RFC 7644, section 3.12. */
export type ScimType =
  | "invalidFilter"
  | "invalidPath"
  | "invalidSyntax"
  | "invalidValue"
  | "mutability"
  | "noTarget"
  | "tooMany"
  | "uniqueness";

/** A request that the protocol itself refuses. */
export class ScimError extends Error {
  readonly scimType: ScimType;

  constructor(scimType: ScimType, detail: string) {
    super(detail);
    this.scimType = scimType;
  }
}

/** What a client sent, short enough for an error. */
export function quoted(sent: unknown): string {
  return String(JSON.stringify(sent)).slice(0, 100);
}
