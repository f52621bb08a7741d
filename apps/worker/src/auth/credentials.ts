import { getSessionCookie } from "better-auth/cookies";
import { constantTimeEqual, generateRandomString, makeSignature } from "better-auth/crypto";
import { eq } from "drizzle-orm";
import { decodeProtectedHeader, importJWK, jwtVerify } from "jose";
import { connect } from "../db/client.ts";
import { jwks } from "../db/schema.ts";
import type { Credential, PersonalCredential } from "../engine/call.ts";
import type { Env } from "../lib/env.ts";
import { currentSecret } from "../lib/secrets.ts";
import { sha256 } from "../lib/sha256.ts";
import { isProductKey, productKeyPrefix } from "./product-key.ts";

export async function readCookie(request: Request | Headers, env: Env): Promise<PersonalCredential | undefined> {
  const [token, signature] = getSessionCookie(request)?.split(".") ?? [];
  if (!token || !signature || !constantTimeEqual(signature, await makeSignature(token, currentSecret(env))))
    return undefined;
  return { kind: "cookie", value: token };
}

const keyPrefix = "rck_";

export async function makeApiKey(prefix = keyPrefix): Promise<{ key: string; hash: string; hint: string }> {
  const key = prefix + generateRandomString(43, "a-z", "A-Z", "0-9");
  return { key, hash: await sha256(key), hint: key.slice(-4) };
}

/** Kept per isolate. A token still needs its session, so a key that lingers here admits nobody by itself. */
const publicKeys = new Map<string, string>();

async function readJwt(token: string, env: Env): Promise<Credential | undefined> {
  const { kid } = await Promise.resolve(token)
    .then(decodeProtectedHeader)
    .catch(() => ({ kid: undefined }));
  if (typeof kid !== "string") return undefined;
  const jwk = publicKeys.get(kid) ?? (await connect(env.DB).select().from(jwks).where(eq(jwks.id, kid)))[0]?.publicKey;
  if (!jwk) return undefined;
  publicKeys.set(kid, jwk);
  const expected = { issuer: env.BASE_URL, audience: env.BASE_URL, algorithms: ["EdDSA"], requiredClaims: ["exp"] };
  const verified = await jwtVerify(token, await importJWK(JSON.parse(jwk), "EdDSA"), expected).catch(() => undefined);
  const sessionId = verified?.payload.sid;
  return typeof sessionId === "string" ? { kind: "jwt", value: sessionId } : undefined;
}

export async function readBearer(authorization: string, env: Env): Promise<Credential | undefined> {
  const token = authorization.match(/^Bearer +(\S+)$/i)?.[1];
  if (!token) return undefined;
  if (token.startsWith(productKeyPrefix))
    return isProductKey(env, token) ? { kind: "service", actor: { kind: "product" } } : undefined;
  return token.startsWith(keyPrefix) ? { kind: "key", value: await sha256(token) } : readJwt(token, env);
}
