import type { BetterAuthPlugin } from "better-auth";
import { twoFactor } from "better-auth/plugins/two-factor";
import { appUrl, type Env } from "../lib/env.ts";
import { type AuthContext, hookOn } from "./context.ts";
import { methodByRoute, userVerifiedIn } from "./sessions.ts";

/** Better Auth asks for the code after a password alone. We ask after a provider too, and after a passkey that checked nothing. */
function isOneFactor({ path = "", context }: { path?: string | undefined; context: object }): boolean {
  const method = methodByRoute[path];
  return (method === "social" || method === "passkey") && !userVerifiedIn.has(context);
}

/** A provider's callback is a navigation, so it cannot answer in JSON that a code is wanted. */
async function leadToCodePage(
  env: Env,
  ctx: AuthContext & { context: { returned?: unknown; responseHeaders?: Headers } },
): Promise<void> {
  const { returned, responseHeaders } = ctx.context;
  if (!(returned instanceof Object && "twoFactorRedirect" in returned)) return;
  const wanted = new URL(responseHeaders?.get("location") ?? appUrl(env, "/"), env.BASE_URL);
  const isSignInPage = wanted.href.split("?")[0] === appUrl(env, "/signin");
  const redirect = isSignInPage ? wanted.searchParams.get("redirect") : wanted.pathname + wanted.search;
  throw ctx.redirect(appUrl(env, "/signin", { step: "code", redirect }));
}

export function secondFactor(env: Env): BetterAuthPlugin {
  // Proof and the count of guesses are ours: see `account-changes.ts` and `guessing.ts`.
  const plugin = twoFactor({ allowPasswordless: true, accountLockout: { enabled: false } });
  const challenges = plugin.hooks.after.flatMap((hook) => [hook, { ...hook, matcher: isOneFactor }]);
  return { ...plugin, hooks: { after: [...challenges, hookOn(["/callback/:id"], (ctx) => leadToCodePage(env, ctx))] } };
}
