import { ORPCError } from "@orpc/client";
import { lookUp } from "@repo/i18n";
import type { TFunction } from "i18next";

/** Better Auth's codes for what the page already has words for. */
const synonyms: Record<string, string> = {
  INVALID_PASSWORD: "REAUTHENTICATION_REQUIRED",
  INVALID_BACKUP_CODE: "INVALID_CODE",
  TOO_MANY_ATTEMPTS_REQUEST_NEW_CODE: "INVALID_TWO_FACTOR_COOKIE",
  VALIDATION_ERROR: "BAD_REQUEST",
};

export class AuthError extends Error {
  readonly code: string;
  readonly status: number;
  readonly data: unknown;

  constructor({
    code = "INTERNAL_SERVER_ERROR",
    status,
    data,
  }: { code?: string | undefined; status: number; data?: unknown }) {
    super(code);
    this.code = synonyms[code] ?? code;
    this.status = status;
    this.data = data;
  }
}

/** A problem that the page has already put into the reader's words. */
export class WordedError extends Error {}

/** The server's code, or undefined if the server was not heard from: a gateway's error says nothing about the outcome. */
export function errorCode(error: unknown): string | undefined {
  const answered = error instanceof ORPCError || error instanceof AuthError;
  if (!answered || (error.status > 500 && error.code !== "BUSY" && error.code !== "CHECK_UNFINISHED")) return undefined;
  return error.code;
}

interface Details {
  problems?: { field: string }[];
  subjects?: string[];
  retryAfter?: number;
  quota?: string;
  refused?: { name: string | null; code: string }[];
  /** Of a file or a provider's settings that could not be read. */
  cause?: string;
  headers?: string[];
  sheets?: string[];
}

export function someNames(people: { name: string | null }[]): string {
  const names = people.flatMap(({ name }) => name ?? []);
  return [...names.slice(0, 8), ...(names.length > 8 || names.length === 0 ? ["…"] : [])].join(", ");
}

export function detailsOf(error: unknown): Details {
  return (error as { data?: Details } | null)?.data ?? {};
}

export function explain(t: TFunction, error: unknown, wordingOfCode?: string): string {
  if (error instanceof WordedError) return error.message;
  const code = errorCode(error);
  if (code === undefined) return t("error.connection");
  const { problems, refused, cause, ...details } = detailsOf(error);
  const subjects = refused ? someNames(refused.filter((each) => each.code === code)) : details.subjects?.join(", ");
  const field =
    code === "INVALID_NAME"
      ? "name"
      : problems?.[0]?.field
          .replace(/^change\./, "")
          .split(".")[0]
          ?.replace("label", "name");
  const message =
    wordingOfCode ??
    lookUp(t, `importFile.${cause}`) ??
    lookUp(t, `invalidProvider.${cause}`) ??
    lookUp(t, `quota.${details.quota}`) ??
    lookUp(t, `invalid.${field}`) ??
    lookUp(t, `error.${code}`) ??
    t("error.unexpected");
  return subjects && code !== "SEAT_LIMIT" ? t("form.withSubjects", { message, subjects }) : message;
}

/** Words for the code with which a sign-in through an organization's provider was refused. */
export function ssoProblem(t: TFunction, code: string): string {
  return lookUp(t, `ssoError.${code}`) ?? lookUp(t, `error.${code}`) ?? t("providerError.failed");
}

const exclusions = [
  "NOT_A_MEMBER",
  "SUSPENDED",
  "ORGANIZATION_SUSPENDED",
  "TWO_FACTOR_SETUP_REQUIRED",
  "SECOND_FACTOR_REQUIRED",
  "SSO_REQUIRED",
] as const;

/** Why someone is kept out of a whole organization. */
export type Exclusion = (typeof exclusions)[number];

export function exclusionIn(error: unknown): Exclusion | undefined {
  return exclusions.find((code) => code === errorCode(error));
}
