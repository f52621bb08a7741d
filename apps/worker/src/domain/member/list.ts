import { type Inputs, noDepartment, normalizeAddress, type Outputs } from "@repo/contract";
import { maySeeTwoFactor } from "@repo/policy";
import { and, asc, count, desc, eq, isNull, or, type SQL, sql } from "drizzle-orm";
import * as z from "zod";
import { connect } from "../../db/client.ts";
import { member, memberCount } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { load, refusedRead } from "../../engine/load.ts";
import { hasTwoFactor, type MemberRow, selectMembers, toMember } from "../../engine/member-rows.ts";
import { read } from "../../engine/read.ts";
import { failure } from "../../lib/errors.ts";
import { fold } from "../../lib/fold.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { groups, inGroup } from "../group/facts.ts";
import { viewMember } from "./view.ts";

type Input = Inputs["organization"]["listMembers"];

type Position = [sort: string, key: string | number, id: string];

function matching({ role, departmentId, groupId, status, search: typed = "" }: Input, search: string): SQL | undefined {
  // An international domain is stored in its ASCII form.
  const address =
    /\P{ASCII}/u.test(typed) && /[@.]/.test(typed)
      ? normalizeAddress(typed.includes("@") ? typed : `@${typed}`).replace(/^@/, "")
      : search;
  const inDepartment = (id: string): SQL =>
    id === noDepartment ? isNull(member.departmentId) : eq(member.departmentId, id);
  return and(
    role ? eq(member.role, role) : undefined,
    departmentId ? inDepartment(departmentId) : undefined,
    groupId ? inGroup(groupId) : undefined,
    status ? sql`not (select ${hasTwoFactor} from user where user.id = ${member.userId})` : undefined,
    // Unlike LIKE, instr has no wildcards, and D1 does not limit its pattern to 50 bytes.
    search
      ? or(
          sql`instr(${member.nameKey}, ${search})`,
          ...[...new Set([search, address])].map((text) => sql`instr(${member.emailKey}, ${text})`),
        )
      : undefined,
  );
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
  const search = fold(input.search ?? "");
  const byName = sort.endsWith("name");
  const key = byName ? member.nameKey : member.createdAt;
  const [direction, after, upTo] = sort.startsWith("-") ? [desc, sql`<`, sql`>=`] : [asc, sql`>`, sql`<=`];
  const lying = (side: SQL, [, value, id]: Position): SQL => sql`(${key}, ${member.id}) ${side} (${value}, ${id})`;
  const positionOf = (row: MemberRow): Position => [sort, byName ? row.nameKey : row.createdAt.getTime(), row.id];
  const cursor = readCursor(input.cursor, z.tuple([z.literal(sort), byName ? z.string() : z.int(), z.string()]));

  const { results, ...context } = await load(call, input, ({ db, organizationId }) => {
    const filter = and(eq(member.organizationId, organizationId), matching(input, search));
    const storedCount = and(
      eq(memberCount.organizationId, organizationId),
      eq(memberCount.role, input.role ?? ""),
      eq(memberCount.departmentId, input.departmentId ?? ""),
    );
    return [
      selectMembers(db, {
        where: and(filter, cursor && lying(after, cursor)),
        orderBy: [direction(key), direction(member.id)],
        limit: limit + 1,
      }),
      db.select({ total: memberCount.members }).from(memberCount).where(storedCount),
    ];
  });

  if (input.status && !maySeeTwoFactor(context.actor)) throw refusedRead(context);
  const [found, [counted]] = results;
  const { rows, nextCursor } = cutPage(found, limit, positionOf);

  /** Counts only outside the stretch that the page has read, so that a search reads each key once. */
  async function countMatches(): Promise<number> {
    const last = found[limit];
    const stretches = [...(cursor ? [lying(upTo, cursor)] : []), ...(last ? [lying(after, positionOf(last))] : [])];
    const filter = and(eq(member.organizationId, context.organization.id), matching(input, search));
    const queries = stretches.map((stretch) =>
      connect(call.env.DB).select({ matches: count() }).from(member).where(and(filter, stretch)),
    );
    const counts = queries.length > 0 ? await selectAll(call.env.DB, queries) : [];
    return counts.flat().reduce((sum, { matches }) => sum + matches, found.length);
  }
  return {
    items: rows.map((row) => viewMember(context, toMember(row, context.organization.roles))),
    nextCursor,
    total: search || input.status || input.groupId ? await countMatches() : (counted?.total ?? 0),
  };
}
