import type { SignedHead } from "@repo/seal";

export interface DeliveryMessage {
  id: string;
}

export interface Env {
  FOLLOWER: DurableObjectNamespace<FollowerApi>;
  DELIVERIES: Queue<DeliveryMessage>;
  EMAIL: SendEmail;
  DB: D1Database;
  WRITE_LIMIT: RateLimit;
  SIGN_IN_LIMIT: RateLimit;
  /** The origin at which people open the app. */
  BASE_URL: string;
  /** Other origins that serve the app, separated by commas. */
  TRUSTED_ORIGINS?: string;
  /** The sender of all mail. */
  MAIL_FROM: string;
  BETTER_AUTH_SECRET: string;
  /** The audit trail's keys are derived from it, so it must never change. */
  SEAL_SECRET: string;
  /** Set by the local entry alone: webhooks may then go to this machine. */
  allowsLoopback?: true;
}

/** There are no defaults: a deployment must not run on a secret that anyone could know. */
export function missingSettings(env: Env): string[] {
  return (["BASE_URL", "MAIL_FROM", "BETTER_AUTH_SECRET", "SEAL_SECRET"] as const).filter((name) => !env[name]);
}

export function trustedOrigins(env: Env): string[] {
  return [env.BASE_URL, ...(env.TRUSTED_ORIGINS?.split(",") ?? [])]
    .filter((url) => url.trim())
    .map((url) => new URL(url).origin);
}

/** The Durable Object that follows one organization's trail. */
export interface FollowerApi extends Rpc.DurableObjectBranded {
  /** Tells open pages, then seals and gives notice of whatever is new. */
  nudge(organizationId: string): Promise<void>;
  /** Seals a bounded stretch. `behind` says that there is more. */
  seal(organizationId: string): Promise<{ head: SignedHead | undefined; behind: boolean }>;
  closeLapsed(organizationId: string): Promise<void>;
  tellOfNotices(): Promise<void>;
}
