import { symmetricEncrypt } from "better-auth/crypto";
import type { Call } from "../../engine/call.ts";

export async function makeSecret({ env }: Call): Promise<{ secret: string; encryptedSecret: string }> {
  const secret = `whsec_${btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(32))))}`;
  return { secret, encryptedSecret: await symmetricEncrypt({ key: env.BETTER_AUTH_SECRET, data: secret }) };
}
