import type { ServiceActor } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { now, type Params } from "../db/statements.ts";
import type { Env } from "../lib/env.ts";

/**
 * Genuine in form. Whether it is still live, the load finds out, in the same batch as everything else.
 * Its value is a session's token for a cookie, a session's id for a JWT, and the hash of a key.
 */
export interface PersonalCredential {
  kind: "cookie" | "jwt" | "key";
  value: string;
}

/** A service has been identified before it gets here, so the load looks up nothing for it. */
export type Credential = PersonalCredential | { kind: "service"; actor: ServiceActor };

/** One request. */
export interface Call {
  env: Env;
  via: "rpc" | "rest" | "api-key" | "better-auth" | "import" | ServiceActor["kind"];
  credential: Credential;
  /** Whether it asks for a change, which a read-only key may not. */
  writes: boolean;
  /** Set by the few commands that concern an organization which is deleted, and not yet purged. */
  seesDeleted?: true;
  /** Set by the few reads that a session may make while it is confined to one organization. */
  admitsConfined?: true;
  /** Whom the page that sent it was opened for. */
  expectedUserId?: string | null;
  /** Sends the session's cookie again with the answer. False if that cookie is not one to renew. */
  renewCookie?: () => boolean;
}

/** With this a service can use every command, under the same rules as a person. */
export function serviceCall(env: Env, actor: ServiceActor, { writes = true } = {}): Call {
  return { env, via: actor.kind, credential: { kind: "service", actor }, writes };
}

/** How SQL finds the holder of one kind of credential. */
export interface CredentialLookup {
  /** A subquery; NULL once the session or the key has ended. */
  userId: SQL;
  /** Conditions for their row of `session` and of `api_key`. They have one or the other. */
  isSession: SQL;
  isKey?: SQL;
}

const credential = sql.placeholder("credential");

function sessionLookup(isSession: SQL): CredentialLookup {
  const userId = sql`(select user_id from session where ${isSession} and expires_at > ${now})`;
  return { userId, isSession };
}

const isKey = sql`api_key.hash = ${credential}`;

const lookups: Record<Credential["kind"], CredentialLookup> = {
  cookie: sessionLookup(sql`session.token = ${credential}`),
  jwt: sessionLookup(sql`session.id = ${credential}`),
  key: {
    userId: sql`(select user_id from api_key where ${isKey} and (expires_at is null or expires_at > ${now})
      and (select deleted_at from organization where id = api_key.organization_id) is null)`,
    isSession: sql`false`,
    isKey,
  },
  service: { userId: sql`null`, isSession: sql`false` },
};

export function lookupFor(call: Call): CredentialLookup {
  return lookups[call.credential.kind];
}

/** What a lookup's placeholders stand for in this call. */
export function paramsFor({ credential }: Call): Params {
  return { credential: credential.kind === "service" ? "" : credential.value, now: Date.now() };
}
