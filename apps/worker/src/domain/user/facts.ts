import type { Action, Person, SocialAccount, UserSnapshot } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { isEstablished } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import { type Fact, valueFact } from "../../engine/fact.ts";

const snapshot = sql`json_object('id', id, 'name', name, 'email', email, 'emailVerified', json(iif(email_verified, 'true', 'false')),
  'language', language, 'banned', json(iif(banned, 'true', 'false')))`;

function jsonFact<Value>(expression: SQL): Fact<Value> {
  return valueFact(
    () => expression,
    (json) => JSON.parse(String(json)),
  );
}

export function oneUser(userId: string): Fact<UserSnapshot | null> {
  return jsonFact(sql`(select ${snapshot} from user where id = ${userId})`);
}

export function organizationIdsOf(userId: string): Fact<string[]> {
  return jsonFact(sql`(select json_group_array(organization_id) from member where user_id = ${userId})`);
}

/** Those who have one of these ids, or a claim to one of these addresses. */
export function usersWith(ids: string[], emails: string[] = []): Fact<Person[]> {
  return jsonFact(sql`(select json_group_array(json_object('userId', id, 'name', name, 'email', email)) from user
    where id in ${listOf(ids)} or (email in ${listOf(emails)} and ${isEstablished}))`);
}

/** Those of the ids that a trail has an entry of this action about. */
export function targetsOf(trailId: string, action: Action, userIds: string[]): Fact<string[]> {
  return jsonFact(sql`(select json_group_array(value) from ${listOf(userIds)} where exists (select 1 from audit_entry
    indexed by entry_by_target where organization_id = ${trailId} and target_id = value and action = ${action}))`);
}

export function takenAccounts(accounts: SocialAccount[]): Fact<SocialAccount[]> {
  return jsonFact(sql`(select json_group_array(json(value)) from ${listOf(accounts)}
    where exists (select 1 from account where provider_id = value ->> 'providerId' and account_id = value ->> 'accountId'))`);
}
