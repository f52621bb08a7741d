import { sql } from "drizzle-orm";
import { type Appliers, jsonRows } from "../../engine/applier.ts";

export const apiKeyAppliers: Appliers<"api_key"> = {
  "api_key.created": (changes, { organizationId, at }) =>
    changes.map(
      ({
        target,
        after,
        unrecorded,
      }) => sql`insert into api_key (id, organization_id, user_id, name, hash, hint, read_only, expires_at, created_at)
        values (${after.keyId}, ${organizationId}, ${target.userId}, ${after.name}, ${unrecorded.hash}, ${unrecorded.hint},
          ${Number(after.readOnly)}, ${after.expiresAt && Date.parse(after.expiresAt)}, ${at})`,
    ),
  "api_key.revoked": (changes) => [
    sql`delete from api_key where id in (select value from ${jsonRows(changes.map(({ before }) => before.keyId))})`,
  ],
};
