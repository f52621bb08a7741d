import type { Call } from "../../engine/call.ts";
import { encrypt } from "../../lib/secrets.ts";

export async function makeSecret({ env }: Call): Promise<{ secret: string; encryptedSecret: string }> {
  const secret = `whsec_${btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(32))))}`;
  return { secret, encryptedSecret: await encrypt(env, secret) };
}
