// The link in an admin's mail that switches such mail off without a sign-in, as RFC 8058 describes.

import { constantTimeEqual, makeSignature } from "better-auth/crypto";
import { eq } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { user } from "../db/schema.ts";
import { appUrl, type Env } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";

export const unsubscribePath = "/api/unsubscribe";

/** With the secret that is never rotated, so that the link in an old mail goes on working. */
function signatureFor(env: Env, userId: string): Promise<string> {
  return makeSignature(`unsubscribe ${userId}`, env.SEAL_SECRET);
}

export async function unsubscribeUrlFor(env: Env, userId: string): Promise<string> {
  return appUrl(env, unsubscribePath, { token: `${await signatureFor(env, userId)}.${userId}` });
}

/** A scanner fetches every link, so only a POST acts. A GET leads to a page with a button. */
export async function handleUnsubscribe(request: Request, env: Env): Promise<Response> {
  const token = new URL(request.url).searchParams.get("token") ?? "";
  if (request.method !== "POST") return Response.redirect(appUrl(env, "/unsubscribe", { token }));
  const [, signature = "", userId = ""] = token.match(/^([^.]+)\.(.+)$/) ?? [];
  if (!constantTimeEqual(signature, await signatureFor(env, userId))) throw failure("INVALID_TOKEN");
  await connect(env.DB).update(user).set({ noticeMail: false }).where(eq(user.id, userId));
  return Response.json({ status: true });
}
