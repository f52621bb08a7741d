import type { Proof } from "@repo/policy";
import { verifyPassword } from "better-auth/crypto";
import { and, eq } from "drizzle-orm";
import { account } from "../db/schema.ts";
import type { StoredAccount } from "../engine/account.ts";
import type { Call } from "../engine/call.ts";
import { loadAsUser } from "../engine/load-rows.ts";
import { enforceRateLimit } from "../lib/rate-limits.ts";

const recentMs = 15 * 60 * 1000;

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
  if (!password) return (loaded) => (Date.now() - (loaded?.signedInAt ?? 0) <= recentMs ? "recent-sign-in" : "none");
  const loaded = await loadAsUser(call, (db, userId) => [
    db
      .select({ hash: account.password })
      .from(account)
      .where(and(eq(account.userId, userId), eq(account.providerId, "credential"))),
  ]);
  await enforceRateLimit(call.env, "SIGN_IN_LIMIT", `password ${loaded.account.userId}`);
  const hash = loaded.results[0][0]?.hash;
  const isRight = hash ? await verifyPassword({ hash, password }) : false;
  return () => (isRight ? "password" : "none");
}
