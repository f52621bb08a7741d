import { sql } from "drizzle-orm";
import type { Appliers } from "../../engine/applier.ts";

export const webhookAppliers: Appliers<"webhook"> = {
  // In both, `after_seq` is this change's own entry, which is appended next.
  "webhook.created": (changes, { organizationId, makerId, at }) =>
    changes.map(
      ({
        after,
        unrecorded,
      }) => sql`insert into webhook (id, organization_id, user_id, url, secret, after_seq, created_at)
        select ${after.webhookId}, ${organizationId}, ${makerId}, ${unrecorded.url}, ${unrecorded.encryptedSecret}, max(seq) + 1, ${at}
        from audit_entry where organization_id = ${organizationId}`,
    ),
  "webhook.enabled": (changes, { organizationId, makerId }) =>
    changes.map(
      ({ after }) => sql`update webhook set disabled = null, user_id = ${makerId}, version = version + 1,
        after_seq = (select max(seq) + 1 from audit_entry where organization_id = ${organizationId}) where id = ${after.webhookId}`,
    ),
  "webhook.disabled": (changes) =>
    changes.map(
      ({ after }) =>
        sql`update webhook set disabled = ${after.disabled}, version = version + 1 where id = ${after.webhookId}`,
    ),
  "webhook.secret_rotated": (changes, { at }) =>
    changes.map(
      ({
        after,
        unrecorded,
      }) => sql`update webhook set previous_secret = secret, secret = ${unrecorded.encryptedSecret}, rotated_at = ${at},
        version = version + 1 where id = ${after.webhookId}`,
    ),
  "webhook.deleted": (changes) => changes.map(({ before }) => sql`delete from webhook where id = ${before.webhookId}`),
};
