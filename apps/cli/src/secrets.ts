import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ExplainedError } from "./explained-error.ts";

export const secretNames = ["BETTER_AUTH_SECRET", "SEAL_SECRET", "ROLECALL_PRODUCT_KEY"];

function makeSecret(name: string): string {
  return name === "ROLECALL_PRODUCT_KEY"
    ? `rcp_${randomBytes(32).toString("hex")}`
    : randomBytes(32).toString("base64url");
}

function read(file: string): Record<string, string> {
  try {
    return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  } catch {
    throw new ExplainedError(`Cannot read ${file}. Restore it from a backup, or set ROLECALL_STATE to a new folder.`);
  }
}

/** Each data folder has its own secrets, made when first needed. */
export function loadSecrets(stateFolder: string, names: string[] = secretNames): Record<string, string> {
  const file = join(stateFolder, "secrets.json");
  const secrets = read(file);
  const missing = names.filter((name) => !secrets[name]);
  for (const name of missing) secrets[name] = makeSecret(name);
  if (missing.length > 0) writeFileSync(file, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600 });
  return secrets;
}

const optionalNames = [
  "BETTER_AUTH_SECRETS",
  "ROLECALL_PRODUCT_KEY",
  "MICROSOFT_AUTHORITY",
  ...["GOOGLE", "GITHUB", "MICROSOFT"].flatMap((provider) => [`${provider}_CLIENT_ID`, `${provider}_CLIENT_SECRET`]),
];

/** The secrets that only an operator can give, as far as the environment has them. */
export function givenSecrets(env: NodeJS.ProcessEnv): Record<string, string> {
  const productKeys = env.ROLECALL_PRODUCT_KEY ? env.ROLECALL_PRODUCT_KEY.split(",") : [];
  if (productKeys.some((key) => !/^rcp_[!-~]+$/.test(key.trim())))
    throw new ExplainedError(
      "ROLECALL_PRODUCT_KEY must be a key that starts with rcp_, or several separated by commas.",
    );
  return Object.fromEntries(optionalNames.flatMap((name) => (env[name] ? [[name, env[name]]] : [])));
}
