import type { BetterAuthPlugin } from "better-auth";
import { createAuthEndpoint } from "better-auth/api";
import * as z from "zod";
import { appUrl, type Env } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";
import { type Recipient, sendLink, sendWithinLimit, tellHolder } from "./account-mail.ts";
import type { AuthContext } from "./context.ts";
import { rememberClient } from "./known-clients.ts";
import { findOpenLink, redeemLink } from "./links.ts";
import { hashNewPassword } from "./passwords.ts";
import { closeLiveConnections } from "./sessions.ts";

/** `url` is Better Auth's. It leads on to the page that the requester named, and the requester may be a stranger. */
export function mailResetLink(env: Env, to: Recipient, url: string, token: string): void {
  const ownPage = appUrl(env, "/reset-password");
  const link = new URL(url);
  const named = link.searchParams.get("callbackURL") || appUrl(env, "/reset-password", { email: to.email });
  link.searchParams.set("callbackURL", named);
  const leadsToOwnPage = URL.parse(named, env.BASE_URL)?.href.split("?")[0] === ownPage;
  const spareUrl = leadsToOwnPage ? undefined : appUrl(env, "/reset-password", { token });
  sendWithinLimit(env, "reset", to, () => sendLink(env, "reset", to, link.href, spareUrl));
}

async function resetPassword(env: Env, ctx: AuthContext, token: string, newPassword: string): Promise<void> {
  const link = await findOpenLink(env, `reset-password:${token}`);
  if (!link || !(await redeemLink(env, link, await hashNewPassword(newPassword)))) throw failure("INVALID_TOKEN");
  closeLiveConnections(env, link.userId);
  if (link.emailVerified) tellHolder(env, "passwordChanged", link);
  // So that strangers' guesses cannot keep the holder from signing in with it.
  await rememberClient(env, ctx, link.email);
}

/** In place of Better Auth's, which takes several writes and does not count a reset as proof of the address. */
export function resetPasswordPlugin(env: Env): BetterAuthPlugin {
  const token = z.string().max(2000).optional();
  const options = {
    method: "POST",
    query: z.object({ token }).optional(),
    body: z.object({ newPassword: z.string(), token }),
  } as const;
  const endpoint = createAuthEndpoint("/reset-password", options, async (ctx) => {
    await resetPassword(env, ctx, ctx.body.token || ctx.query?.token || "", ctx.body.newPassword);
    return ctx.json({ status: true });
  });
  return { id: "reset-password", endpoints: { resetPassword: endpoint } };
}
