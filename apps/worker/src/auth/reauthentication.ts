import { limits } from "@repo/contract";
import type { Proof } from "@repo/policy";
import { confinedTo } from "@repo/policy";
import { and, eq, sql } from "drizzle-orm";
import { account } from "../db/schema.ts";
import type { StoredAccount } from "../engine/account.ts";
import { type Allowance, giveBack, takeOrRefuse } from "../engine/allowances.ts";
import type { Call } from "../engine/call.ts";
import { loadAsUser } from "../engine/load-rows.ts";
import { failure } from "../lib/errors.ts";
import { verifyAnyPassword } from "./passwords.ts";

function proofOfSession(loaded: StoredAccount | undefined): Proof {
  if (!loaded?.session || Date.now() - loaded.session.createdAt > limits.proofMinutes * 60_000) return "none";
  if (confinedTo(loaded, loaded.session)) return "none";
  return loaded.session.signInMethod ? "fresh-sign-in" : "new-session";
}

async function isOwnPassword(call: Call, password: string): Promise<boolean> {
  const { account: caller, results } = await loadAsUser(call, (db, userId) => [
    db
      .select({ hash: account.password })
      .from(account)
      .where(and(eq(account.userId, userId), sql`+${account.providerId} = 'credential'`)),
  ]);
  const allowances = [proofAllowance(caller.userId)];
  await takeOrRefuse(call.env, allowances);
  const hash = results[0][0]?.hash;
  const isRight = hash ? await verifyAnyPassword({ hash, password }) : false;
  if (isRight) await giveBack(call.env, allowances);
  return isRight;
}

/**
 * Checks a password once, ahead of a write and its retries. Without one it costs no D1 call, and the
 * session's age decides. A wrong password proves nothing, however young the session.
 */
export async function checkProof(
  call: Call,
  password: string | undefined,
): Promise<(loaded: StoredAccount | undefined) => Proof> {
  if (call.credential.kind === "service") return () => "service";
  // A key is a program's: nothing that it sends shows that the person is there.
  if (call.credential.kind === "key") return () => "none";
  if (!password) return proofOfSession;
  const isRight = await isOwnPassword(call, password);
  return () => (isRight ? "password" : "none");
}

export async function loadWithProof(
  call: Call,
  password: string | undefined,
): Promise<{ account: StoredAccount; proof: Proof }> {
  const proofOf = await checkProof(call, password);
  const { account: caller } = await loadAsUser(call, () => []);
  return { account: caller, proof: proofOf(caller) };
}

/** The caller's account, for a change to it. */
export async function requireProof(call: Call, password: string | undefined): Promise<StoredAccount> {
  const { account: caller, proof } = await loadWithProof(call, password);
  if (proof === "none") throw failure("REAUTHENTICATION_REQUIRED");
  return caller;
}

/** For a password that a signed-in person gives as proof. */
export function proofAllowance(userId: string): Allowance {
  return { key: `proof ${userId}`, limit: limits.passwordGuesses, minutes: limits.guessMinutes };
}
