import { type SQL, sql } from "drizzle-orm";
import { tablesDeleted } from "../db/ownership.ts";
import { fold } from "../lib/fold.ts";

/** Whoever signed up under an address and never verified it has no claim against someone who has proved it. */
export function takeOverUnverified(userId: string, name: string): SQL[] {
  const ifUnverified = sql`(select id from user where id = ${userId} and not email_verified)`;
  return [
    ...tablesDeleted("withAccount").map((table) => sql`delete from ${table} where user_id = ${ifUnverified}`),
    sql`update user set email_verified = 1, two_factor_enabled = 0, name = ${name}, name_key = ${fold(name)}, image = null, notice_mail = 1
      where id = ${ifUnverified}`,
  ];
}
