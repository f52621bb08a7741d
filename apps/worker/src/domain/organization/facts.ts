import { sql } from "drizzle-orm";
import { type Fact, given, valueFact } from "../../engine/fact.ts";

export function slugTaken(slug: string | undefined): Fact<boolean> {
  if (slug === undefined) return given(false);
  return valueFact(
    ({ organizationId }) =>
      sql`exists (select 1 from used_slug where slug = ${slug} and organization_id is not ${organizationId})`,
    Boolean,
  );
}
