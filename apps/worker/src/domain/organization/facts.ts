import type { Department } from "@repo/policy";
import { sql } from "drizzle-orm";
import { now } from "../../db/statements.ts";
import { allFacts, constantFact, type Fact, unguarded, valueFact } from "../../engine/fact.ts";
import { departments } from "../department/facts.ts";

export function slugTaken(slug: string | undefined): Fact<boolean> {
  if (slug === undefined) return constantFact(false);
  return valueFact(
    ({ organizationId }) =>
      sql`exists (select 1 from used_slug where slug = ${slug} and organization_id is not ${organizationId})`,
    Boolean,
  );
}

export interface Overview {
  departments: Department[];
  openRequests: number;
}

/** What the view of an organization shows beside its own row. */
export const overview: Fact<Overview> = unguarded(
  allFacts({
    departments: departments(),
    openRequests: valueFact(
      ({ organizationId }) =>
        sql`(select count(*) from role_request where organization_id = ${organizationId} and expires_at > ${now})`,
      Number,
    ),
  }),
);
