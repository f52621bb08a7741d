/** A record as a source gives it. Nothing in it has been checked, and `where` says how to find it in the file. */
export interface SourceUser {
  kind: "user";
  where: string;
  id?: unknown;
  email?: unknown;
  name?: unknown;
  emailVerified?: boolean | undefined;
  passwordHash?: unknown;
  banned?: boolean | undefined;
  hadSecondFactor?: boolean | undefined;
  createdAt?: string | undefined;
  accounts?: { providerId: unknown; accountId: unknown }[] | undefined;
}

export interface SourceOrganization {
  kind: "organization";
  where: string;
  id: unknown;
  name: unknown;
  slug: unknown;
  logo: unknown;
  metadata: unknown;
  createdAt: string | undefined;
}

export interface SourceMember {
  kind: "member";
  where: string;
  id: unknown;
  organizationId: unknown;
  userId: unknown;
  role: unknown;
  createdAt: string | undefined;
}

export type SourceRecord = SourceUser | SourceOrganization | SourceMember;

/** Its names are in lower case with no separators, so `emailVerified`, `email_verified` and `Email Verified` are one. */
export type Fields = Record<string, unknown>;

export const fieldName = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");

/** Leaves out what is empty. */
export function toFields(record: unknown): Fields {
  const entries = typeof record === "object" && record ? Object.entries(record) : [];
  return Object.fromEntries(
    entries.filter(([, value]) => value !== "" && value !== null).map(([name, value]) => [fieldName(name), value]),
  );
}

export function listOf(value: unknown): Fields[] {
  return Array.isArray(value) ? value.map(toFields) : [];
}

export function toFlag(value: unknown): boolean | undefined {
  return value === undefined ? undefined : /^(true|1|yes)$/i.test(String(value).trim());
}

/** A text, or seconds or milliseconds since 1970. One that is none of these is left out. */
export function toTime(value: unknown): string | undefined {
  const number = Number(value);
  const text = String(value).replace(/^([\d-]{10}) ([\d:.]+)$/, "$1T$2Z");
  const time = new Date(Number.isNaN(number) ? text : number * (number < 1e11 ? 1000 : 1)).toJSON();
  return /^\d{4}-/.test(time ?? "") ? time : undefined;
}

export function fullName(...parts: unknown[]): string | undefined {
  return parts.filter(Boolean).join(" ") || undefined;
}
