import { env } from "cloudflare:workers";
import { rows } from "../team.ts";
import { isBuiltIn } from "./oracle/rights.ts";

const toTime = (milliseconds) => milliseconds && new Date(milliseconds).toISOString();
const rowsOf = (table) => `select * from ${table} where organization_id = ?`;

const toPermissions = (grants) =>
  Object.entries(JSON.parse(grants))
    .flatMap(([subject, actions]) => actions.map((action) => `${subject}:${action}`))
    .sort();

/** Each table of the oracle's state: the query for it, and a row's key and fields there. */
const tables = {
  settings: {
    sql: "select * from organization where id = ?",
    read: (row) => [
      "organization",
      {
        rolePolicy: row.role_policy,
        requireApproval: Boolean(row.require_approval),
        seats: row.seats,
        requireSso: Boolean(row.require_sso),
      },
    ],
  },
  members: {
    sql: `${rowsOf("member")} order by name_key`,
    read: (row) => [
      row.user_id,
      {
        role: row.role,
        until: toTime(row.role_until),
        earlier: row.earlier_role,
        suspended: Boolean(row.suspended),
        own: row.own_role,
      },
    ],
  },
  roles: {
    sql: `${rowsOf("organization_role")} order by role`,
    read: (row) => [
      row.role,
      { active: Boolean(row.active), ...(!isBuiltIn(row.role) && { permissions: toPermissions(row.permission) }) },
    ],
  },
  invitations: {
    sql: `${rowsOf("invitation")} and status = 'pending' order by created_at`,
    read: (row) => [
      row.id,
      { email: row.email, role: row.role, expiresAt: toTime(row.expires_at), senderId: row.inviter_id },
    ],
  },
  closedInvitations: {
    sql: `${rowsOf("invitation")} and status <> 'pending'`,
    read: (row) => [row.id, { status: row.status }],
  },
  requests: {
    sql: `${rowsOf("role_request")} order by expires_at`,
    read: (row) => [
      row.id,
      { userId: row.user_id, role: row.role, until: toTime(row.until), sponsorId: row.sponsor_id },
    ],
  },
  modules: { sql: rowsOf("module"), read: (row) => [row.key, { roles: JSON.parse(row.roles) }] },
  grants: {
    sql: rowsOf("module_grant"),
    read: (row) => [
      `${row.user_id} ${row.module}`,
      { userId: row.user_id, role: row.role, resourceIds: JSON.parse(row.resource_ids) },
    ],
  },
  resources: {
    sql: `${rowsOf("resource")} order by name_key`,
    read: (row) => [row.id, { kind: row.kind, adminOnly: Boolean(row.admin_only), seats: row.seats }],
  },
  assignments: {
    sql: rowsOf("assignment"),
    read: (row) => [
      `${row.user_id} ${row.resource_id}`,
      { userId: row.user_id, resourceId: row.resource_id, status: row.status },
    ],
  },
  groups: {
    sql: `${rowsOf("member_group")} order by created_at`,
    read: (row) => [row.id, { role: row.role, pushed: Boolean(row.pushed), position: row.position }],
  },
  groupMembers: {
    sql: "select group_id, user_id from group_member join member on id = member_id where member.organization_id = ?",
    read: (row) => [`${row.group_id} ${row.user_id}`, { groupId: row.group_id, userId: row.user_id }],
  },
  scimUsers: {
    sql: `${rowsOf("scim_user")} order by created_at`,
    read: (row) => [row.id, { userName: row.user_name_key, active: Boolean(row.active) }],
  },
  reviews: { sql: rowsOf("review"), read: (row) => [row.id, { completed: row.completed_at !== null }] },
  verdicts: {
    sql: `${rowsOf("review_item")} and verdict is not null`,
    read: (row) => [
      `${row.review_id} ${row.user_id}`,
      { reviewId: row.review_id, decision: row.decision, newRole: JSON.parse(row.verdict).newRole },
    ],
  },
  domains: {
    sql: rowsOf("domain"),
    read: (row) => [row.id, { name: row.name, verified: Boolean(row.verified), autoJoin: Boolean(row.auto_join) }],
  },
  connections: { sql: rowsOf("sso_connection"), read: (row) => ["organization", { connectionId: row.id }] },
  // Only the trail remembers this.
  removed: { sql: `${rowsOf("audit_entry")} and action = 'team.member.removed'`, read: (row) => [row.target_id, true] },
  apiKeys: { sql: rowsOf("api_key"), read: (row) => [row.id, { userId: row.user_id }] },
};

const headSql = "select max(seq) seq, unixepoch('subsec') * 1000 time from audit_entry where organization_id = ?";
const lastRoleChangeSql =
  "select max(seq) seq from audit_entry where organization_id = ? and action = 'team.role.changed'";

const unchangedSinceReviewSql = `select member.user_id from review_item
  join review on review.id = review_id and completed_at is null
  join member on member.id = member_id and member.role = reviewed ->> 'role'
  where review_item.organization_id = ?`;

/** The newest entry's number, and the time by the database's clock. */
export const readHead = async ({ id }) => (await rows(headSql, id))[0];

/** The organization's rows at one moment. `state` has the shape that the oracle replays the trail into. */
export async function readStored({ id }) {
  const queries = [
    headSql,
    lastRoleChangeSql,
    unchangedSinceReviewSql,
    rowsOf("member"),
    ...Object.values(tables).map(({ sql }) => sql),
  ];
  const batch = await env.DB.batch(queries.map((sql) => env.DB.prepare(sql).bind(id)));
  const [[head], [lastRoleChange], unchanged, members, ...contents] = batch.map(({ results }) => results);
  const state = Object.fromEntries(
    Object.entries(tables).map(([name, { read }], index) => [name, Object.fromEntries(contents[index].map(read))]),
  );
  const memberIds = Object.fromEntries(members.map((member) => [member.user_id, member.id]));
  const unchangedSinceReview = unchanged.map((member) => member.user_id);
  return { head, state, memberIds, lastRoleChangeSeq: lastRoleChange.seq, unchangedSinceReview };
}

export async function readTrail({ id }) {
  const trail = await rows("select * from audit_entry where organization_id = ? order by seq", id);
  return trail.map((entry) => ({ ...entry, before: JSON.parse(entry.before), after: JSON.parse(entry.after) }));
}
