import { sql } from "drizzle-orm";
import { type Appliers, jsonRows, touchOrganization } from "../../engine/applier.ts";

export const departmentAppliers: Appliers<"department"> = {
  "department.created": (changes, context) => [
    sql`insert into department (id, organization_id, name, created_at)
      select value ->> 'departmentId', ${context.organizationId}, value ->> 'department', ${context.at} from ${jsonRows(changes.map(({ after }) => after))}`,
    touchOrganization(context),
  ],
  "department.renamed": (changes, context) => [
    ...changes.map(
      ({ after }) => sql`update department set name = ${after.department} where id = ${after.departmentId}`,
    ),
    touchOrganization(context),
  ],

  "department.deleted": (changes, context) => [
    ...changes.map(({ before }) => sql`delete from department where id = ${before.departmentId}`),
    touchOrganization(context),
  ],
};
