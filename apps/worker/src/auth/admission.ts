import { maySignUp } from "@repo/policy";
import { sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { configurationOf, type Env } from "../lib/env.ts";

/** An address that has an account already is refused like any other, so that the answer does not tell which have one. */
export async function admitsSignUp(env: Env, email: string): Promise<boolean> {
  const { signUp, operators } = configurationOf(env);
  if (maySignUp(signUp, operators.includes(email))) return true;
  const found = await connect(env.DB).get<{ isExpected: number }>(sql`select
    exists (select 1 from invitation where email = ${email} and status = 'pending' and expires_at > ${Date.now()}
      and (select deleted_at from organization where id = organization_id) is null)
    or exists (select 1 from user where email = ${email} and not email_verified and (provisioned or exists (
      select 1 from member join organization on organization.id = organization_id where user_id = user.id and deleted_at is null))) isExpected`);
  return maySignUp(signUp, Boolean(found.isExpected));
}
