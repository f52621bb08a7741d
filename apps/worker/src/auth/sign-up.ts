import type { BetterAuthPlugin } from "better-auth";
import { createAuthEndpoint, formCsrfMiddleware } from "better-auth/api";
import { parseUserInput } from "better-auth/db";
import { sql } from "drizzle-orm";
import * as z from "zod";
import { isEstablished } from "../db/schema.ts";
import { runAll } from "../db/statements.ts";
import { appUrl, type Env } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";
import { fold } from "../lib/fold.ts";
import { sendLink, sendWithinLimit } from "./account-mail.ts";
import { admitsSignUp } from "./admission.ts";
import type { AuthContext } from "./context.ts";
import { hashNewPassword, storePassword } from "./passwords.ts";
import { checkProfile } from "./profile.ts";
import { mailVerificationLink, notePasswordShown } from "./verify-email.ts";

const body = z.looseObject({
  name: z.string(),
  email: z.email().max(254),
  password: z.string().nonempty(),
  image: z.string().optional(),
  callbackURL: z.string().optional(),
  rememberMe: z.boolean().optional(),
});

/** The answer is the same whether or not the address has an account. Only its mailbox learns which. */
async function signUp(env: Env, ctx: AuthContext, input: z.infer<typeof body>): Promise<object> {
  const { email, name: givenName, image = null, password, callbackURL, rememberMe: _unused, ...more } = input;
  const { language = null, noticeMail = true }: { language?: string | null; noticeMail?: boolean } = parseUserInput(
    ctx.context.options,
    more,
    "create",
  );
  const { name } = (await checkProfile({ name: givenName, image })).data;
  if (!(await admitsSignUp(env, email))) throw failure("SIGN_UP_CLOSED");
  const passwordHash = await hashNewPassword(password);

  const id = crypto.randomUUID();
  const now = new Date();
  const [, , , found] = await runAll(env.DB, [
    sql`insert into user (id, name, name_key, email, image, language, notice_mail, created_at, updated_at)
      values (${id}, ${name}, ${fold(name)}, ${email}, ${image}, ${language}, ${Number(noticeMail)}, ${now.getTime()}, ${now.getTime()})
      on conflict (email) do update set name = excluded.name, name_key = excluded.name_key
      where not ${isEstablished}`,
    // Until the address is verified a password is only a claim, and the latest replaces the others. An imported one stays.
    ...storePassword(
      sql`(select id from user where email = ${email} and not email_verified and not provisioned)`,
      passwordHash,
    ),
    sql`select id, email, email_verified isVerified, language from user where email = ${email}`,
  ]);
  const stored = found?.results[0] as { id: string; email: string; isVerified: number; language: string | null };

  await notePasswordShown(ctx, passwordHash);
  if (stored.isVerified)
    sendWithinLimit(env, "existing", stored, () => sendLink(env, "existing", stored, appUrl(env, "/forgot-password")));
  else
    mailVerificationLink(
      env,
      { ...stored, language: language ?? stored.language },
      { callbackURL, signUp: { name, image, language, noticeMail, passwordHash } },
    );

  const profile = { id, name, email, emailVerified: false, image, language, noticeMail, twoFactorEnabled: false };
  return { token: null, user: { ...profile, createdAt: now, updatedAt: now } };
}

/** In place of Better Auth's, whose two writes could leave an account with no password. */
export function signUpPlugin(env: Env): BetterAuthPlugin {
  const metadata = { allowedMediaTypes: ["application/x-www-form-urlencoded", "application/json"] };
  const signUpEmail = createAuthEndpoint(
    "/sign-up/email",
    { method: "POST", use: [formCsrfMiddleware], body, metadata },
    async (ctx) => ctx.json(await signUp(env, ctx, ctx.body)),
  );
  return { id: "sign-up", endpoints: { signUpEmail } };
}
