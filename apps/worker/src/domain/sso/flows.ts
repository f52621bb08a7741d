// A sign-in between leaving for the provider and coming back. It can be finished once, and only by the browser that began it.

import type { SignInMethod } from "@repo/policy";
import { generateRandomString } from "better-auth/crypto";
import { sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { runAll } from "../../db/statements.ts";
import type { Env } from "../../lib/env.ts";
import { sha256 } from "../../lib/sha256.ts";

export interface Flow {
  connectionId: string;
  organizationId: string;
  /** A hash of the browser's cookie. */
  browser: string;
  nonce: string;
  verifier: string;
  email: string;
  callbackUrl: string;
  /** The second factor that the browser's session had shown, and whose. */
  shown?: { userId: string; method: SignInMethod } | undefined;
  /** An owner's test shows what arrived, and signs nobody in. */
  isTest: boolean;
}

export const flowMinutes = 15;

export const randomText = (): string => generateRandomString(48, "a-z", "A-Z", "0-9");

export async function beginFlow(env: Env, wanted: Omit<Flow, "nonce" | "verifier">): Promise<Flow & { state: string }> {
  const [state, flow, now] = [randomText(), { ...wanted, nonce: randomText(), verifier: randomText() }, Date.now()];
  await runAll(env.DB, [
    sql`insert into verification (id, identifier, value, expires_at, created_at, updated_at)
      values (${crypto.randomUUID()}, ${`sso:${await sha256(state)}`}, ${JSON.stringify(flow)}, ${now + flowMinutes * 60_000}, ${now}, ${now})`,
  ]);
  return { ...flow, state };
}

export async function takeFlow(env: Env, state: string): Promise<Flow | undefined> {
  const [taken] = await connect(env.DB).all<{ value: string }>(
    sql`delete from verification where identifier = ${`sso:${await sha256(state)}`} and +expires_at > ${Date.now()} returning value`,
  );
  return taken && JSON.parse(taken.value);
}
