import type { AccountChange } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { takeOverUnverified } from "../../auth/take-over.ts";
import { tablesDeleted } from "../../db/ownership.ts";
import { isEstablished } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import { type Applier, type Appliers, jsonRows } from "../../engine/applier.ts";
import { fold } from "../../lib/fold.ts";

/** `userIds` is a subquery. */
function deletion(userIds: SQL): SQL[] {
  return [
    ...tablesDeleted("withAccount").map((table) => sql`delete from ${table} where user_id in ${userIds}`),
    sql`delete from verification where value in ${userIds}`,
    sql`delete from user where id in ${userIds}`,
  ];
}

/** A sign-up that was never verified does not keep an address from someone who has a better claim. */
function dropUnverified(email: string): SQL[] {
  return deletion(sql`(select id from user where email = ${email} and not ${isEstablished})`);
}

export function accountStatements(change: AccountChange): SQL[] {
  if (change.action === "account.created") {
    const { userId, name, email } = change;
    return [
      ...dropUnverified(email),
      sql`insert into user (id, name, name_key, email, email_verified, created_at, updated_at)
        values (${userId}, ${name}, ${fold(name)}, ${email}, ${Number(change.isVerified ?? false)}, ${Date.now()}, ${Date.now()})`,
    ];
  }
  if (change.action === "account.claimed") return takeOverUnverified(change.userId, change.name);
  if (change.action === "account.deleted") return deletion(sql`(${change.userId})`);
  return [
    ...dropUnverified(change.email),
    // Triggers copy it to each membership and end every open link.
    sql`update user set email = ${change.email}, updated_at = ${Date.now()} where id = ${change.userId}`,
  ];
}

function endSessions(userId: string): SQL[] {
  return [sql`delete from session where user_id = ${userId}`, sql`delete from verification where value = ${userId}`];
}

/** The user and their ways of signing in are one batch, so nobody can sign in who is half there. */
const createUsers: Applier<"user.created"> = (changes, { at }) => {
  const users = changes.map(({ after, unrecorded }) => ({
    ...after,
    nameKey: fold(after.name),
    createdAt: unrecorded.createdAt?.getTime() ?? at,
  }));
  // Their ids begin alike, so that they lie together in the index.
  const idStart = crypto.randomUUID().slice(0, 8);
  const ways = changes.flatMap(({ after: { id: userId }, unrecorded: { passwordHash, accounts } }) =>
    [...(passwordHash ? [{ providerId: "credential", accountId: userId, passwordHash }] : []), ...accounts].map(
      (way) => ({ ...way, userId, id: idStart + crypto.randomUUID().slice(8) }),
    ),
  );
  return [
    ...deletion(
      sql`(select id from user where email in ${listOf(users.map(({ email }) => email))} and not ${isEstablished})`,
    ),
    sql`insert into user (id, name, name_key, email, email_verified, banned, provisioned, created_at, updated_at)
      select value ->> 'id', value ->> 'name', value ->> 'nameKey', value ->> 'email', value ->> 'emailVerified', value ->> 'banned', 1, value ->> 'createdAt', ${at}
      from ${jsonRows(users)}`,
    sql`insert into account (id, user_id, provider_id, account_id, password, created_at, updated_at)
      select value ->> 'id', value ->> 'userId', value ->> 'providerId', value ->> 'accountId', value ->> 'passwordHash', ${at}, ${at}
      from ${jsonRows(ways)}`,
  ];
};

export const userAppliers: Appliers<"user"> = {
  "user.created": createUsers,
  "user.updated": (changes, { at }) =>
    changes.flatMap(({ after: { id, banned } }) => [
      sql`update user set banned = ${Number(banned)}, updated_at = ${at} where id = ${id}`,
      // So that a write of theirs that is under way decides again.
      sql`update member set version = version + 1 where user_id = ${id}`,
      ...endSessions(id),
    ]),
  "user.signed_out": (changes) => changes.flatMap(({ target }) => endSessions(target.userId)),
  // A lost phone may hold a passkey and a session too.
  "user.two_factor_reset": (changes, { at }) =>
    changes.flatMap(({ target: { userId } }) => [
      sql`delete from two_factor where user_id = ${userId}`,
      sql`delete from passkey where user_id = ${userId}`,
      sql`update user set two_factor_enabled = 0, updated_at = ${at} where id = ${userId}`,
      ...endSessions(userId),
    ]),
  // The account goes last of all, once it has left every organization.
  "user.deleted": () => [],
};

/** A condition that holds once the change is saved. */
export function hasLanded(change: AccountChange): SQL {
  if (change.action === "account.deleted") return sql`not exists (select 1 from user where id = ${change.userId})`;
  if (change.action === "account.claimed")
    return sql`exists (select 1 from user where id = ${change.userId} and email_verified)`;
  return sql`exists (select 1 from user where id = ${change.userId} and email = ${change.email})`;
}
