import { type SQL, sql } from "drizzle-orm";
import { now, type Params } from "../db/statements.ts";
import type { Env } from "../lib/env.ts";

/**
 * Genuine in form. Whether it is still live, the load finds out, in the same batch as everything else.
 * Its value is a session's token for a cookie, a session's id for a JWT, and the hash of a key.
 */
export interface Credential {
  kind: "cookie" | "jwt" | "key";
  value: string;
}

/** One request. */
export interface Call {
  env: Env;
  via: "rpc" | "rest" | "api-key" | "better-auth";
  credential: Credential;
  /** Whether it asks for a change, which a read-only key may not. */
  writes: boolean;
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

function sessionHolder(isSession: SQL): CredentialLookup {
  const userId = sql`(select user_id from session where ${isSession} and expires_at > ${now})`;
  return { userId, isSession };
}

const isKey = sql`api_key.hash = ${credential}`;

const holders: Record<Credential["kind"], CredentialLookup> = {
  cookie: sessionHolder(sql`session.token = ${credential}`),
  jwt: sessionHolder(sql`session.id = ${credential}`),
  key: {
    userId: sql`(select user_id from api_key where ${isKey} and (expires_at is null or expires_at > ${now}))`,
    isSession: sql`false`,
    isKey,
  },
};

export function lookupFor(call: Call): CredentialLookup {
  return holders[call.credential.kind];
}

/** What a holder's placeholders stand for in this call. */
export function paramsFor(call: Call): Params {
  return { credential: call.credential.value, now: Date.now() };
}
