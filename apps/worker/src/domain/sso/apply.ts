import { limits } from "@repo/contract";
import { sql } from "drizzle-orm";
import { type Appliers, touchOrganization } from "../../engine/applier.ts";

const warningMs = limits.certificateWarningDays * 24 * 60 * 60 * 1000;

export const ssoAppliers: Appliers<"sso"> = {
  "sso.saved": (changes, context) => [
    ...changes.map(
      ({
        after,
        unrecorded,
      }) => sql`insert into sso_connection (id, organization_id, settings, secret, warn_at, created_at)
        values (${after.connectionId}, ${context.organizationId}, ${JSON.stringify(unrecorded.settings)}, ${unrecorded.encryptedSecret},
          ${after.until ? Date.parse(after.until) - warningMs : null}, ${context.at})
        on conflict do update set has_signed_in_owner = has_signed_in_owner and id = excluded.id, id = excluded.id,
          settings = excluded.settings, secret = excluded.secret, warn_at = excluded.warn_at, last_test = null`,
    ),
    touchOrganization(context),
  ],
  "sso.removed": (_changes, context) => [
    sql`delete from sso_connection where organization_id = ${context.organizationId}`,
    touchOrganization(context),
  ],
  "sso.certificate_expiring": (_changes, context) => [
    sql`update sso_connection set warn_at = null where organization_id = ${context.organizationId}`,
    touchOrganization(context),
  ],
};
