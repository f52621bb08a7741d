import { limits, type SignInWay, type SignInWays } from "@repo/contract";
import { confinedTo } from "@repo/policy";
import { and, eq } from "drizzle-orm";
import { operatorStatusOf } from "../../auth/operators.ts";
import { configuredProviders, isUsableAccount } from "../../auth/social.ts";
import { account, passkey } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { loadAsUser } from "../../engine/load-rows.ts";

export async function listWays(call: Call): Promise<SignInWays> {
  const { account: caller, results } = await loadAsUser({ ...call, admitsConfined: true }, (db, userId) => [
    db
      .select({ id: account.id, providerId: account.providerId, createdAt: account.createdAt })
      .from(account)
      .where(and(eq(account.userId, userId), isUsableAccount(call.env))),
    db
      .select({ id: passkey.id, name: passkey.name, createdAt: passkey.createdAt })
      .from(passkey)
      .where(eq(passkey.userId, userId)),
  ]);
  const [accounts, passkeys] = results;
  const needsSecondFactor = confinedTo(caller, caller.session) !== undefined;
  const ways = [
    ...accounts.map(({ id, providerId, createdAt }) => ({
      id,
      kind: providerId === "credential" ? "password" : providerId,
      name: null,
      createdAt,
    })),
    ...passkeys.map((each) => ({ ...each, kind: "passkey" })),
  ];
  const proofEndsAt = (caller.session?.createdAt ?? 0) + limits.proofMinutes * 60_000;
  return {
    needsSecondFactor,
    // A confined session is told only which factors it could show.
    ways: (needsSecondFactor
      ? ways
          .filter(({ kind }) => kind === "passkey")
          .slice(0, 1)
          .map((way) => ({ ...way, name: null }))
      : ways
    ).map((way) => ({ ...way, kind: way.kind as SignInWay["kind"], createdAt: way.createdAt.toISOString() })),
    providers: configuredProviders(call.env),
    signInMethod: caller.session?.signInMethod ?? null,
    operator: operatorStatusOf(call.env, caller),
    proofLeftMs: needsSecondFactor ? 0 : Math.max(0, proofEndsAt - Date.now()),
  };
}
