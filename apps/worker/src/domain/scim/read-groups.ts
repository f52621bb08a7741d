import { limits } from "@repo/contract";
import { and, count, eq, inArray, type SQL, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { memberGroup, scimListing } from "../../db/schema.ts";
import { listOf, type Select, selectAll } from "../../db/statements.ts";
import { notFound, type ScimClient } from "./client.ts";
import { filterSql } from "./protocol/filter-sql.ts";
import { type ListQuery, listResponse, type Projection, project, shows } from "./protocol/query.ts";
import type { Resource } from "./protocol/values.ts";
import { displayOf, groupSource } from "./sources.ts";
import { viewScimGroup } from "./view.ts";

type GroupRow = typeof memberGroup.$inferSelect;

function pushedTo({ token }: ScimClient): SQL {
  return sql`member_group.organization_id = ${token.organizationId} and pushed`;
}

export async function viewWithMembers(
  { call: { env }, base }: ScimClient,
  rows: Parameters<typeof viewScimGroup>[1][],
  projection: Projection,
): Promise<Resource[]> {
  const listing = connect(env.DB)
    .select({
      groupId: scimListing.groupId,
      id: scimListing.scimUserId,
      display: sql<string>`substr(${displayOf("attributes")}, 1, ${limits.nameLength})`.as("display"),
    })
    .from(scimListing)
    .where(inArray(scimListing.groupId, listOf(rows.map(({ id }) => id))));
  const [listed = []] = shows(projection, "members") && rows.length > 0 ? await selectAll(env.DB, [listing]) : [];
  const byGroup = Map.groupBy(listed, ({ groupId }) => groupId);
  return rows.map((row) => project(viewScimGroup(base, row, byGroup.get(row.id) ?? []), projection));
}

/** A page may be shorter than was asked for. It ends before its members would be more than one group may have. */
function withinMemory(rows: GroupRow[]): GroupRow[] {
  let members = 0;
  return rows.filter(({ listed }, index) => {
    members += listed;
    return index === 0 || members <= limits.groupMembers;
  });
}

export async function listScimGroups(client: ScimClient, query: ListQuery): Promise<Resource> {
  const { DB } = client.call.env;
  const db = connect(DB);
  const where = and(pushedTo(client), query.filter && filterSql(query.filter, groupSource));
  const [rows, [counted]] = await selectAll(DB, [
    db
      .select()
      .from(memberGroup)
      .where(where)
      .orderBy(memberGroup.createdAt, memberGroup.id)
      .limit(query.count)
      .offset(query.startIndex - 1),
    db.select({ total: count() }).from(memberGroup).where(where),
  ]);
  const page = shows(query, "members") ? withinMemory(rows) : rows;
  return listResponse(await viewWithMembers(client, page, query), counted?.total, query.startIndex);
}

export function selectPushedGroup(client: ScimClient, id: string): Select<GroupRow[]> {
  return connect(client.call.env.DB)
    .select()
    .from(memberGroup)
    .where(and(eq(memberGroup.id, id), pushedTo(client)));
}

export async function findScimGroup(client: ScimClient, id: string): Promise<GroupRow> {
  const [[row]] = await selectAll(client.call.env.DB, [selectPushedGroup(client, id)]);
  if (!row) throw notFound("group");
  client.note.subject = row.name;
  return row;
}
