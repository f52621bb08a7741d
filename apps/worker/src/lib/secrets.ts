import { symmetricDecrypt, symmetricEncrypt } from "better-auth/crypto";
import type { Env } from "./env.ts";
import { failure } from "./errors.ts";

export interface VersionedSecret {
  version: number;
  value: string;
}

/** Newest first. Empty until the secret has been rotated. */
export function versionedSecrets({ BETTER_AUTH_SECRETS }: Env): VersionedSecret[] {
  if (!BETTER_AUTH_SECRETS) return [];
  return BETTER_AUTH_SECRETS.split(",").map((entry) => {
    const [, version, value] = entry.trim().match(/^(\d+):\s*(.+)$/) ?? [];
    if (version && value) return { version: Number(version), value };
    throw failure("INTERNAL_SERVER_ERROR", { message: "BETTER_AUTH_SECRETS must be like 2:newer,1:older." });
  });
}

/** What signs cookies. */
export function currentSecret(env: Env): string {
  return versionedSecrets(env)[0]?.value ?? env.BETTER_AUTH_SECRET ?? "";
}

/** The keys as Better Auth holds them, so that each of us can read what the other has encrypted. */
function keysOf(env: Env): Parameters<typeof symmetricEncrypt>[0]["key"] {
  const secrets = versionedSecrets(env);
  if (!secrets[0]) return currentSecret(env);
  const keys = new Map(secrets.map(({ version, value }) => [version, value]));
  return { keys, currentVersion: secrets[0].version, legacySecret: env.BETTER_AUTH_SECRET };
}

export function encrypt(env: Env, data: string): Promise<string> {
  return symmetricEncrypt({ key: keysOf(env), data });
}

export function decrypt(env: Env, data: string): Promise<string> {
  return symmetricDecrypt({ key: keysOf(env), data });
}
