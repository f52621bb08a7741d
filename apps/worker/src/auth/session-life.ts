// A product's own pages ask who is signed in, and never load ours. That must keep a session alive too.

import type { SessionOrigin } from "@repo/policy";
import { getSessionCookie } from "better-auth/cookies";
import { generateRandomString, makeSignature } from "better-auth/crypto";
import { eq } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { session } from "../db/schema.ts";
import type { StoredAccount } from "../engine/account.ts";
import type { Call } from "../engine/call.ts";
import { inBackground } from "../lib/background.ts";
import { basePath, type Env } from "../lib/env.ts";
import { currentSecret } from "../lib/secrets.ts";

const daySeconds = 24 * 60 * 60;
/** As Better Auth has it: a week from the last renewal, and one renewal a day. */
const sessionSeconds = 7 * daySeconds;
/** The most that browsers allow. */
const longestCookieSeconds = 400 * daySeconds;

/** A product may not pass a renewed cookie on. So when we are mounted the cookie outlasts any session, whose row decides. */
function cookieSeconds(env: Env): number {
  return basePath(env) ? longestCookieSeconds : sessionSeconds;
}

/** Better Auth sends an unchanged session's cookie again. Arriving late, it would undo another tab's sign-in. */
export function withoutCookies(response: Response): Response {
  const plain = new Response(response.body, response);
  plain.headers.delete("set-cookie");
  return plain;
}

/** An open page may ask just as another tab replaces the session. Clearing the cookie then would clear the new one. */
export function withoutClearing(response: Response): Response {
  const clears = response.headers.getSetCookie().some((cookie) => cookie.includes(".session_token=;"));
  return clears ? withoutCookies(response) : response;
}

export function withLastingCookie(env: Env, response: Response): Response {
  const cookies = response.headers.getSetCookie();
  if (cookies.length === 0 || cookieSeconds(env) === sessionSeconds) return response;
  const lasting = new Response(response.body, response);
  lasting.headers.delete("set-cookie");
  for (const cookie of cookies) {
    const isSession = /^[^=]*\.session_token=/.test(cookie);
    lasting.headers.append(
      "set-cookie",
      isSession ? cookie.replace(`Max-Age=${sessionSeconds}`, `Max-Age=${cookieSeconds(env)}`) : cookie,
    );
  }
  return lasting;
}

export function sessionCookieName(env: Env): string {
  return `${env.BASE_URL.startsWith("https:") ? "__Secure-" : ""}better-auth.session_token`;
}

/** The request's session cookie as a `Set-Cookie` value, unless the person asked not to be remembered. */
export function renewedCookie(env: Env, request: Request): string | undefined {
  const value = getSessionCookie(request);
  if (!value || request.headers.get("cookie")?.includes("better-auth.dont_remember=")) return undefined;
  return sessionCookie(env, value);
}

/** Begins a session as Better Auth would, and gives its cookie as a `Set-Cookie` value. */
export async function beginSession(
  env: Env,
  { headers }: Request,
  userId: string,
  origin: SessionOrigin,
): Promise<string> {
  const token = generateRandomString(32, "a-z", "A-Z", "0-9");
  const now = new Date();
  await connect(env.DB)
    .insert(session)
    .values({
      ...origin,
      id: crypto.randomUUID(),
      token,
      userId,
      ipAddress: headers.get("cf-connecting-ip"),
      userAgent: headers.get("user-agent"),
      createdAt: now,
      updatedAt: now,
      expiresAt: new Date(now.getTime() + sessionSeconds * 1000),
    });
  return sessionCookie(env, `${token}.${await makeSignature(token, currentSecret(env))}`);
}

function sessionCookie(env: Env, value: string): string {
  const secure = env.BASE_URL.startsWith("https:") ? "; Secure" : "";
  return `${sessionCookieName(env)}=${encodeURIComponent(value)}; Max-Age=${cookieSeconds(env)}; Path=/; HttpOnly; SameSite=Lax${secure}`;
}

/** After the response, so that no request waits for a second D1 call. */
export function keepSessionAlive({ env, credential, renewCookie }: Call, account: StoredAccount): void {
  const expiresAt = Date.now() + sessionSeconds * 1000;
  if (credential.kind !== "cookie" || !account.session || expiresAt - account.session.expiresAt < daySeconds * 1000)
    return;
  if (!renewCookie?.()) return;
  inBackground("renew session", () =>
    connect(env.DB)
      .update(session)
      .set({ expiresAt: new Date(expiresAt), updatedAt: new Date() })
      .where(eq(session.token, credential.value)),
  );
}
