import { and, asc, count, eq, type SQL, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { organization, scimUser } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import { notFound, type ScimClient } from "./client.ts";
import { type StoredScimUser, selectScimUsers, toScimUser } from "./facts.ts";
import type { Filter } from "./protocol/filter.ts";
import { equalitiesIn, filterSql } from "./protocol/filter-sql.ts";
import { type ListQuery, listResponse, project } from "./protocol/query.ts";
import type { Resource } from "./protocol/values.ts";
import { userSource } from "./sources.ts";
import { viewScimUser } from "./view.ts";

/** A subquery for the few records that can match, if the filter asks for a value that has an index. */
function candidatesFor(filter: Filter, organizationId: string): SQL | undefined {
  const asked = new Map(equalitiesIn(filter));
  if (asked.has("id")) return sql`(${asked.get("id")})`;
  if (asked.has("userName"))
    return sql`(select id from scim_user where organization_id = ${organizationId} and user_name_key = ${asked.get("userName")})`;
  const name = ["externalId", "emails.value", "displayName"].find((each) => asked.has(each));
  return name === undefined
    ? undefined
    : sql`(select scim_user_id from scim_user_key where organization_id = ${organizationId} and key = ${`${name} ${asked.get(name)}`})`;
}

export async function listScimUsers({ call, token, base }: ScimClient, query: ListQuery): Promise<Resource> {
  const { organizationId } = token;
  const { filter, startIndex } = query;
  const candidates = filter && candidatesFor(filter, organizationId);
  const where = and(
    candidates
      ? sql`scim_user.id in ${candidates} and +organization_id = ${organizationId}`
      : eq(scimUser.organizationId, organizationId),
    filter && filterSql(filter, userSource),
  );
  const db = connect(call.env.DB);
  const [rows, [counted]] = await selectAll(call.env.DB, [
    selectScimUsers(db, {
      where,
      orderBy: [asc(scimUser.createdAt), asc(scimUser.id)],
      limit: query.count,
      offset: startIndex - 1,
    }),
    filter
      ? db.select({ total: count() }).from(scimUser).where(where)
      : db.select({ total: organization.scimUsers }).from(organization).where(eq(organization.id, organizationId)),
  ]);
  return listResponse(
    rows.map((row) => project(viewScimUser(base, toScimUser(row)), query)),
    counted?.total,
    startIndex,
  );
}

export async function findScimUser({ call: { env }, token, note }: ScimClient, id: string): Promise<StoredScimUser> {
  const where = and(eq(scimUser.id, id), eq(scimUser.organizationId, token.organizationId));
  const [[row]] = await selectAll(env.DB, [selectScimUsers(connect(env.DB), { where })]);
  if (!row) throw notFound("user");
  const found = toScimUser(row);
  note.subject = found.userName;
  return found;
}
