import type { Change } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { listOf } from "../../db/statements.ts";
import { type Appliers, type ApplyContext, jsonRows } from "../../engine/applier.ts";
import { userType } from "./protocol/attributes.ts";
import type { Resource } from "./protocol/values.ts";
import { foldAttributes } from "./protocol/values.ts";

/** Rows for `scim_user_key`. */
function lookupKeys({ externalId, displayName, emails = [] }: Resource): string[] {
  const values = [
    ["externalId", externalId],
    ["displayName", displayName],
    ...(emails as Resource[]).map(({ value }) => ["emails.value", value]),
  ];
  return [...new Set(values.filter(([, value]) => value !== undefined).map(([name, value]) => `${name} ${value}`))];
}

function saveUser(
  { after: { scimUserId: id, active }, unrecorded }: Change<"scim.user_saved">,
  { organizationId, at }: ApplyContext,
): SQL[] {
  const folded = foldAttributes(userType.attributes, unrecorded.attributes);
  return [
    sql`insert into scim_user (id, organization_id, user_name_key, active, email, member_id, attributes, folded, created_at, updated_at)
      values (${id}, ${organizationId}, ${folded.userName}, ${Number(active)}, ${unrecorded.email}, ${unrecorded.memberId},
        ${JSON.stringify(unrecorded.attributes)}, ${JSON.stringify(folded)}, ${at}, ${at})
      on conflict (id) do update set user_name_key = excluded.user_name_key, active = excluded.active, email = excluded.email,
        member_id = excluded.member_id, attributes = excluded.attributes, folded = excluded.folded, updated_at = ${at}, version = version + 1`,
    sql`delete from scim_user_key where scim_user_id = ${id}`,
    sql`insert into scim_user_key (organization_id, key, scim_user_id) select ${organizationId}, value, ${id} from ${jsonRows(lookupKeys(folded))}`,
  ];
}

export const scimAppliers: Appliers<"scim" | "scim_token"> = {
  "scim_token.created": (changes, { organizationId, at }) =>
    changes.map(
      ({ after, unrecorded }) => sql`insert into scim_token (id, organization_id, name, hash, hint, created_at)
        values (${after.tokenId}, ${organizationId}, ${after.name}, ${unrecorded.hash}, ${unrecorded.hint}, ${at})`,
    ),
  "scim_token.revoked": (changes) =>
    changes.map(({ before }) => sql`delete from scim_token where id = ${before.tokenId}`),
  // One at a time, since a record may take over the address of the one before it.
  "scim.user_saved": (changes, context) => changes.flatMap((change) => saveUser(change, context)),
  "scim.user_deleted": (changes) =>
    changes.flatMap(({ before: { scimUserId } }) => [
      sql`delete from scim_listing where scim_user_id = ${scimUserId}`,
      sql`delete from scim_user_key where scim_user_id = ${scimUserId}`,
      sql`delete from scim_user where id = ${scimUserId}`,
    ]),
  "scim.group_listed": (changes, { organizationId, at }) =>
    changes.flatMap(({ after: { groupId }, unrecorded }) => [
      sql`delete from scim_listing where group_id = ${groupId} and scim_user_id in ${listOf(unrecorded.removedIds)}`,
      sql`insert into scim_listing (organization_id, group_id, scim_user_id) select ${organizationId}, ${groupId}, value from ${jsonRows(unrecorded.addedIds)}`,
      sql`update member_group set updated_at = ${at} where id = ${groupId}`,
    ]),
  "scim.last_owner_kept": () => [],
};
