import { type Inputs, limits, type MemberStatus, noDepartment, type Outputs } from "@repo/contract";
import { type Actor, maySeeActivity, maySeeTwoFactor } from "@repo/policy";
import { and, asc, count, desc, eq, isNull, lte, type SQL, sql } from "drizzle-orm";
import * as z from "zod";
import { connect } from "../../db/client.ts";
import { member } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { load, refusedRead } from "../../engine/load.ts";
import { type MemberRow, selectMembers, toMember } from "../../engine/member-rows.ts";
import { read } from "../../engine/read.ts";
import { failure } from "../../lib/errors.ts";
import { fold } from "../../lib/fold.ts";
import { cursorAt, cutPage, readCursor } from "../../lib/paging.ts";
import { groups, inGroup } from "../group/facts.ts";
import { tallies } from "../organization/facts.ts";
import { revisionOf } from "../organization/view.ts";
import { matchingSearch } from "./search.ts";
import { viewMember } from "./view.ts";

type Input = Inputs["organization"]["listMembers"];

type Position = [sort: string, key: string | number, id: string];

/** As the partial indexes word them. */
const withStatus: Record<MemberStatus, SQL> = {
  suspended: sql`member.suspended = 1`,
  temporary: sql`member.role_until is not null`,
  inactive: sql`member.is_active = 0`,
  "no-two-factor": sql`member.has_two_factor = 0`,
};

const sortKeys = {
  name: { column: member.nameKey, of: (row: MemberRow) => row.nameKey },
  joined: { column: member.createdAt, of: (row: MemberRow) => row.createdAt.getTime() },
  lastActive: { column: member.lastActiveAt, of: (row: MemberRow) => row.lastActiveAt },
};

function matching({ role, departmentId, groupId, status, sort, search = "" }: Input): SQL | undefined {
  const inDepartment = (id: string): SQL =>
    id === noDepartment ? isNull(member.departmentId) : eq(member.departmentId, id);
  // It adds nothing, but lets that sort's index begin past those who are active.
  const isLongAgo =
    status === "inactive" &&
    sort.endsWith("lastActive") &&
    lte(member.lastActiveAt, Date.now() - limits.inactiveDays * 86_400_000);
  return and(
    role ? eq(member.role, role) : undefined,
    departmentId ? inDepartment(departmentId) : undefined,
    groupId ? inGroup(groupId) : undefined,
    status && withStatus[status],
    isLongAgo || undefined,
    matchingSearch(search),
  );
}

/** A subquery for the total, where triggers keep it. */
function storedTotal(
  { role = "", departmentId = "", groupId, status, search = "" }: Input,
  organizationId: SQL,
): SQL | undefined {
  const here = sql`organization_id = ${organizationId}`;
  if (fold(search) || groupId || (status && (role || departmentId))) return undefined;
  if (status) return sql`(select members from status_count where ${here} and status = ${status})`;
  return sql`(select members from member_count where ${here} and role = ${role} and department_id = ${departmentId})`;
}

function mayAsk(actor: Actor, { status, sort }: Input): boolean {
  if (status === "no-two-factor") return maySeeTwoFactor(actor);
  return maySeeActivity(actor) || (status !== "inactive" && !sort.endsWith("lastActive"));
}

export async function listGroupMembers(
  call: Call,
  input: Inputs["groups"]["listMembers"],
): Promise<Outputs["groups"]["listMembers"]> {
  const page = await listMembers(call, input);
  if (page.total > 0 || (await read(call, input, { groups })).values.groups.some(({ id }) => id === input.groupId))
    return page;
  throw failure("GROUP_NOT_FOUND");
}

export async function listMembers(call: Call, input: Input): Promise<Outputs["organization"]["listMembers"]> {
  const { sort, limit } = input;
  const { column: key, of: keyOf } = sortKeys[sort.replace("-", "") as keyof typeof sortKeys];
  const [direction, after, upTo] = sort.startsWith("-") ? [desc, sql`<`, sql`>=`] : [asc, sql`>`, sql`<=`];
  const lying = (side: SQL, [, value, id]: Position): SQL => sql`(${key}, ${member.id}) ${side} (${value}, ${id})`;
  const positionOf = (row: MemberRow): Position => [sort, keyOf(row), row.id];
  const cursor = readCursor(
    input.cursor,
    z.tuple([z.literal(sort), sort.endsWith("name") ? z.string() : z.int(), z.string()]),
  );
  const conditions = matching(input);

  const { results, ...context } = await load(call, input, ({ db, organizationId }) => {
    const filter = and(eq(member.organizationId, organizationId), conditions);
    const total = storedTotal(input, organizationId);
    return [
      selectMembers(db, {
        where: and(filter, cursor && lying(after, cursor)),
        orderBy: [direction(key), direction(member.id)],
        limit: limit + 1,
      }),
      db
        .select({
          total: sql<number | null>`${total ? sql`coalesce(${total}, 0)` : sql`null`}`.as("total"),
          tallies: tallies(organizationId).as("tallies"),
        })
        .from(sql`(select 1)`),
    ];
  });

  if (!mayAsk(context.actor, input)) throw refusedRead(context);
  const [found, [counted]] = results;
  const { rows, nextCursor } = cutPage(found, limit, positionOf);

  /** Counts only outside the stretch that the page has read, so that a search reads each key once. */
  async function countMatches(): Promise<number> {
    const last = found[limit];
    const stretches = [...(cursor ? [lying(upTo, cursor)] : []), ...(last ? [lying(after, positionOf(last))] : [])];
    const filter = and(eq(member.organizationId, context.organization.id), conditions);
    const queries = stretches.map((stretch) =>
      connect(call.env.DB).select({ matches: count() }).from(member).where(and(filter, stretch)),
    );
    const counts = queries.length > 0 ? await selectAll(call.env.DB, queries) : [];
    return counts.flat().reduce((sum, { matches }) => sum + matches, found.length);
  }
  return {
    items: rows.map((row) => viewMember(context, toMember(row, context.organization.roles))),
    nextCursor,
    cursors: rows.map((row) => cursorAt(positionOf(row))),
    total: counted?.total ?? (await countMatches()),
    revision: revisionOf(context, counted?.tallies ?? ""),
  };
}
