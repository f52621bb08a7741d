import type { AccountChange } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { tablesDeleted } from "../../db/ownership.ts";
import { fold } from "../../lib/fold.ts";

function deletion(userId: SQL): SQL[] {
  return [
    ...tablesDeleted("withAccount").map((table) => sql`delete from ${table} where user_id = ${userId}`),
    sql`delete from verification where value = ${userId}`,
    sql`delete from user where id = ${userId}`,
  ];
}

/** A sign-up that was never verified does not keep an address from someone who has a better claim. */
function dropUnverified(email: string): SQL[] {
  return deletion(sql`(select id from user where email = ${email} and not email_verified)`);
}

export function accountStatements(change: AccountChange): SQL[] {
  if (change.action === "account.created") {
    const { userId, name, email } = change;
    return [
      ...dropUnverified(email),
      sql`insert into user (id, name, name_key, email, created_at, updated_at) values (${userId}, ${name}, ${fold(name)}, ${email}, ${Date.now()}, ${Date.now()})`,
    ];
  }
  if (change.action === "account.deleted") return deletion(sql`${change.userId}`);
  return [
    ...dropUnverified(change.email),
    // Triggers copy it to each membership and end every open link.
    sql`update user set email = ${change.email}, updated_at = ${Date.now()} where id = ${change.userId}`,
  ];
}

/** A condition that holds once the change is saved. */
export function hasLanded(change: AccountChange): SQL {
  if (change.action === "account.deleted") return sql`not exists (select 1 from user where id = ${change.userId})`;
  return sql`exists (select 1 from user where id = ${change.userId} and email = ${change.email})`;
}
