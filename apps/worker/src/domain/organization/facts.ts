import { sql } from "drizzle-orm";
import { constantFact, type Fact, valueFact } from "../../engine/fact.ts";

export function slugTaken(slug: string | undefined): Fact<boolean> {
  if (slug === undefined) return constantFact(false);
  return valueFact(
    ({ organizationId }) =>
      sql`exists (select 1 from used_slug where slug = ${slug} and organization_id is not ${organizationId})`,
    Boolean,
  );
}
