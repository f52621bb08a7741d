import { and, asc, count, desc, eq, type SQL, sql } from "drizzle-orm";
import * as z from "zod";
import { member } from "../../../db/schema.ts";
import { listOf } from "../../../db/statements.ts";
import type { Call } from "../../../engine/call.ts";
import { load } from "../../../engine/load.ts";
import { selectMembers, toMember } from "../../../engine/member-rows.ts";
import { invalidInput } from "../../../lib/errors.ts";
import { namedOrActive } from "./active-organization.ts";
import { id, maxRows, pluginMember } from "./shapes.ts";

const field = z.enum(["id", "organizationId", "userId", "role", "createdAt"]);

const operators = {
  eq: (column, [value]) => sql`${column} = ${value}`,
  ne: (column, [value]) => sql`${column} <> ${value}`,
  lt: (column, [value]) => sql`${column} < ${value}`,
  lte: (column, [value]) => sql`${column} <= ${value}`,
  gt: (column, [value]) => sql`${column} > ${value}`,
  gte: (column, [value]) => sql`${column} >= ${value}`,
  in: (column, values) => sql`${column} in ${listOf(values)}`,
  not_in: (column, values) => sql`${column} not in ${listOf(values)}`,
  contains: (column, [value]) => sql`instr(${column}, ${value})`,
  starts_with: (column, [value]) => sql`instr(${column}, ${value}) = 1`,
  ends_with: (column, [value]) => sql`substr(${column}, -length(${value})) = ${value}`,
} satisfies Record<string, (column: SQL, values: unknown[]) => SQL>;

const listQuery = z.object({
  organizationId: id.optional(),
  organizationSlug: id.optional(),
  limit: z.coerce.number().int().min(1).default(maxRows),
  offset: z.coerce.number().int().min(0).default(0),
  sortBy: field.default("createdAt"),
  sortDirection: z.enum(["asc", "desc"]).default("asc"),
  filterField: field.optional(),
  filterValue: z.union([z.string(), z.array(z.string())]).optional(),
  filterOperator: z.enum(Object.keys(operators) as (keyof typeof operators)[]).default("eq"),
});

function matching({ filterField, filterValue, filterOperator }: z.infer<typeof listQuery>): SQL | undefined {
  if (!filterField) return undefined;
  const values = [filterValue ?? []].flat().map((value) => (filterField === "createdAt" ? Date.parse(value) : value));
  if (values.length === 0 || values.includes(Number.NaN))
    throw invalidInput({ field: "filterValue", message: `Expected a value for ${filterField}` });
  return operators[filterOperator](sql`${member[filterField]}`, values);
}

/** The plugin's own binds a parameter for each member, and D1 allows 100. */
export async function listMembers(call: Call, query: unknown): Promise<{ members: object[]; total: number }> {
  const input = listQuery.parse(query);
  const direction = input.sortDirection === "asc" ? asc : desc;
  const named = { organizationId: await namedOrActive(call, input.organizationSlug ?? input.organizationId) };
  const { organization, results } = await load(call, named, ({ db, organizationId }) => {
    const where = and(eq(member.organizationId, organizationId), matching(input));
    const orderBy = [direction(member[input.sortBy]), direction(member.id)];
    return [
      selectMembers(db, { where, orderBy, limit: Math.min(input.limit, maxRows), offset: input.offset }),
      db.select({ total: count() }).from(member).where(where),
    ];
  });
  const [rows, [counted]] = results;
  return { members: rows.map((row) => pluginMember(toMember(row, organization.roles))), total: counted?.total ?? 0 };
}
