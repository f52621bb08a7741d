// A client that has signed in to an account before has counts of its own, which no stranger can use up.

import { constantTimeEqual, makeSignature } from "better-auth/crypto";
import { and, eq, gt } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { attemptCount, session, user } from "../db/schema.ts";
import { clientNetwork } from "../lib/client-network.ts";
import type { Env } from "../lib/env.ts";
import { describeError, log } from "../lib/log.ts";
import { currentSecret } from "../lib/secrets.ts";
import { sha256 } from "../lib/sha256.ts";
import { type AuthContext, ownCookie, setOwnCookie } from "./context.ts";
import { readCookie } from "./credentials.ts";

const knownForSeconds = 90 * 24 * 60 * 60;

function signDevice(env: Env, email: string, deviceId: string): Promise<string> {
  return makeSignature(`device ${deviceId} ${email}`, currentSecret(env));
}

function networkKey(email: string, ctx: AuthContext): Promise<string> {
  return sha256(`known ${clientNetwork(ctx.headers)} ${email}`);
}

export async function rememberClient(env: Env, ctx: AuthContext, email: string): Promise<void> {
  const deviceId = crypto.randomUUID();
  setOwnCookie(ctx, "known_device", `${deviceId}.${await signDevice(env, email, deviceId)}`, knownForSeconds);
  const resetsAt = Date.now() + knownForSeconds * 1000;
  const key = await networkKey(email, ctx);
  // The person is signed in by now, whether or not this is noted.
  await connect(env.DB)
    .insert(attemptCount)
    .values({ key, count: 0, resetsAt })
    .onConflictDoUpdate({ target: attemptCount.key, set: { resetsAt } })
    .catch((error: unknown) => log("warn", "known_client.failed", { error: describeError(error) }));
}

/** A name for the client if the account knows it: by its cookie, its session or its network. */
export async function knownClient(env: Env, ctx: AuthContext, email: string): Promise<string | undefined> {
  const [deviceId, signature] = ownCookie(ctx, "known_device")?.split(".") ?? [];
  if (deviceId && signature && constantTimeEqual(signature, await signDevice(env, email, deviceId))) return deviceId;

  const token = (ctx.headers && (await readCookie(ctx.headers, env))?.value) ?? "";
  const db = connect(env.DB);
  const [[signedIn], [network]] = await db.batch([
    db
      .select({ id: session.id })
      .from(session)
      .innerJoin(user, eq(user.id, session.userId))
      .where(and(eq(session.token, token), eq(user.email, email))),
    db
      .select({ key: attemptCount.key })
      .from(attemptCount)
      .where(and(eq(attemptCount.key, await networkKey(email, ctx)), gt(attemptCount.resetsAt, Date.now()))),
  ]);
  return signedIn?.id ?? network?.key;
}
