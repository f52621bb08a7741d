import { type Configuration, defaultConfiguration, type ScimRequest, type Verification } from "@repo/contract";
import type { SignedHead } from "@repo/seal";
import { memoizeWeak } from "./memoize-weak.ts";

export interface DeliveryMessage {
  id: string;
}

export interface Env {
  FOLLOWER: DurableObjectNamespace<FollowerApi>;
  DELIVERIES: Queue<DeliveryMessage>;
  EMAIL: SendEmail;
  DB: D1Database;
  ASSETS: Fetcher;
  WRITE_LIMIT: RateLimit;
  SIGN_IN_LIMIT: RateLimit;
  /** Where people open the app: an origin, perhaps with a path. */
  BASE_URL: string;
  /** Other origins that serve the app, separated by commas. */
  TRUSTED_ORIGINS?: string;
  /** The sender of all mail. */
  MAIL_FROM: string;
  BETTER_AUTH_SECRET?: string;
  /** After a rotation: `version:secret` pairs separated by commas, the newest first. */
  BETTER_AUTH_SECRETS?: string;
  GOOGLE_CLIENT_ID?: string;
  GOOGLE_CLIENT_SECRET?: string;
  GITHUB_CLIENT_ID?: string;
  GITHUB_CLIENT_SECRET?: string;
  MICROSOFT_CLIENT_ID?: string;
  MICROSOFT_CLIENT_SECRET?: string;
  /** Where Microsoft's sign-in is, if not in its public cloud. */
  MICROSOFT_AUTHORITY?: string;
  /** The audit trail's keys are derived from it, so it must never change. */
  SEAL_SECRET: string;
  /** One key, or during a rotation several, separated by commas. */
  ROLECALL_PRODUCT_KEY?: string;
  /** Bound by the local server. A deployment has it in its code instead, since it can be too long for a variable. */
  CONFIGURATION?: Configuration;
  /** Set by the local entry alone: webhooks may then go to this machine. */
  allowsLoopback?: true;
  /** Set by the local entry alone, which asks no real DNS and has an identity provider of its own. */
  lookUpTxt?: (name: string) => Promise<string[]>;
  answerAsProvider?: (request: Request) => Promise<Response | undefined>;
}

export function configurationOf(env: Env): Configuration {
  return (
    env.CONFIGURATION ??
    (globalThis as { rolecallConfiguration?: Configuration }).rolecallConfiguration ??
    defaultConfiguration
  );
}

/** There are no defaults: a deployment must not run on a secret that anyone could know. */
export function missingSettings(env: Env): string[] {
  const authSecret = env.BETTER_AUTH_SECRETS ? "BETTER_AUTH_SECRETS" : "BETTER_AUTH_SECRET";
  return (["BASE_URL", "MAIL_FROM", authSecret, "SEAL_SECRET"] as const).filter((name) => !env[name]);
}

export const trustedOrigins: (env: Env) => string[] = memoizeWeak((env) =>
  [env.BASE_URL, ...(env.TRUSTED_ORIGINS?.split(",") ?? [])]
    .filter((url) => url.trim())
    .map((url) => new URL(url).origin),
);

export type TrailFinding = Pick<Verification, "problem" | "firstBadSeq">;

/** How far a check of a whole trail has come. */
export interface Checkpoint {
  startedAt: number;
  seq: number;
  hash: string;
}

/** The follower keeps this, since someone with the database must not be able to say that all is well. */
export interface TrailChecks {
  /** The last one that was finished, dated by its start. */
  whole?: TrailFinding & { startedAt: number };
  onRequest?: Checkpoint | undefined;
  onSchedule?: Checkpoint | undefined;
}

/** The Durable Object that follows one organization's trail. */
export interface FollowerApi extends Rpc.DurableObjectBranded {
  /** Tells open pages, then seals and gives notice of whatever is new. */
  nudge(organizationId: string): Promise<void>;
  /** Seals a bounded stretch. `behind` says that there is more. */
  seal(organizationId: string): Promise<{ head: SignedHead | undefined; behind: boolean }>;
  readChecks(): Promise<TrailChecks>;
  noteChecks(news: TrailChecks): Promise<void>;
  closeLapsed(organizationId: string): Promise<void>;
  tellOfNotices(): Promise<void>;
  logScimRequest(tokenId: string, request: Omit<ScimRequest, "id">): Promise<void>;
  readScimLog(onlyProblems: boolean): Promise<ScimRequest[]>;
  /** When each token was last used, by its id. */
  readScimUse(): Promise<Record<string, string>>;
  forgetScimLog(): Promise<void>;
}

/** Empty, or the path under which we are mounted, such as `/account`. */
export const basePath: (env: Env) => string = memoizeWeak(
  (env) => URL.parse(env.BASE_URL)?.pathname.replace(/\/$/, "") ?? "",
);

/** A request's path from the base on. Empty if it lies outside. */
export function ownPath(env: Env, request: Request): string {
  const { pathname } = new URL(request.url);
  const base = basePath(env);
  return pathname.startsWith(`${base}/`) ? pathname.slice(base.length) : "";
}

/** The full address of one of our paths. A parameter with no value is left out. */
export function appUrl(env: Env, path: string, params: Record<string, string | null | undefined> = {}): string {
  const url = new URL(env.BASE_URL.replace(/\/$/, "") + path);
  for (const [name, value] of Object.entries(params)) if (value) url.searchParams.set(name, value);
  return url.href;
}
