import { sql } from "drizzle-orm";
import { type Appliers, touchOrganization } from "../../engine/applier.ts";

export const domainAppliers: Appliers<"domain"> = {
  "domain.added": (changes, context) => [
    ...changes.map(
      ({ after, unrecorded }) => sql`insert into domain (id, organization_id, name, proof, created_at)
        values (${after.domainId}, ${context.organizationId}, ${after.domain}, ${unrecorded.proof}, ${context.at})`,
    ),
    touchOrganization(context),
  ],
  "domain.verified": (changes, context) => [
    ...changes.flatMap(({ after }) => [
      // Only a deleted organization can still hold it. If that is restored, it must prove the domain again.
      sql`update domain set verified = 0, auto_join = 0 where name = ${after.domain} and verified = 1`,
      sql`update domain set verified = 1 where id = ${after.domainId}`,
    ]),
    touchOrganization(context),
  ],
  "domain.updated": (changes, context) => [
    ...changes.map(
      ({ after }) => sql`update domain set auto_join = ${Number(after.autoJoin)} where id = ${after.domainId}`,
    ),
    touchOrganization(context),
  ],
  "domain.removed": (changes, context) => [
    ...changes.map(({ before }) => sql`delete from domain where id = ${before.domainId}`),
    touchOrganization(context),
  ],
};
