import { type SQL, sql } from "drizzle-orm";
import { productTrailId } from "../../db/schema.ts";
import type { Appliers, ApplyContext } from "../../engine/applier.ts";

function isOfProduct({ organizationId }: ApplyContext): boolean {
  return organizationId === productTrailId;
}

function tableOf(context: ApplyContext): SQL {
  return isOfProduct(context) ? sql`product_webhook` : sql`webhook`;
}

/** This change's own entry, which is appended next. */
function nextSeq({ organizationId }: ApplyContext): SQL {
  return sql`(select max(seq) + 1 from audit_entry where organization_id = ${organizationId})`;
}

function update(context: ApplyContext, webhookId: string, assignments: SQL): SQL {
  return sql`update ${tableOf(context)} set ${assignments}, version = version + 1 where id = ${webhookId}`;
}

export const webhookAppliers: Appliers<"webhook"> = {
  "webhook.created": (changes, context) =>
    changes.map(({ after, unrecorded }) => {
      const values = sql`${after.webhookId}, ${unrecorded.url}, ${unrecorded.encryptedSecret}, ${context.at}`;
      return isOfProduct(context)
        ? sql`insert into product_webhook (id, url, secret, created_at, since) values (${values}, ${context.at})`
        : sql`insert into webhook (id, url, secret, created_at, organization_id, user_id, after_seq)
          values (${values}, ${context.organizationId}, ${context.makerId}, ${nextSeq(context)})`;
    }),
  "webhook.enabled": (changes, context) => {
    const start = isOfProduct(context)
      ? sql`since = ${context.at}`
      : sql`user_id = ${context.makerId}, after_seq = ${nextSeq(context)}`;
    return changes.map(({ after }) =>
      update(context, after.webhookId, sql`disabled = null, failing_since = null, rests_until = null, ${start}`),
    );
  },
  "webhook.disabled": (changes, context) =>
    changes.map(({ after }) => update(context, after.webhookId, sql`disabled = ${after.disabled}`)),
  "webhook.secret_rotated": (changes, context) =>
    changes.map(({ after, unrecorded }) =>
      update(
        context,
        after.webhookId,
        sql`previous_secret = secret, secret = ${unrecorded.encryptedSecret}, rotated_at = ${context.at}`,
      ),
    ),
  "webhook.deleted": (changes, context) =>
    changes.map(({ before }) => sql`delete from ${tableOf(context)} where id = ${before.webhookId}`),
};
