import { env } from "cloudflare:workers";
import { getTableName } from "drizzle-orm";
import { tablesDeleted } from "../db/ownership.ts";
import { rpc, send } from "./requests.ts";

export const rows = async (sql, ...values) =>
  (
    await env.DB.prepare(sql)
      .bind(...values)
      .all()
  ).results;

export const auditor = { key: "auditor", label: "Auditor", permissions: ["audit:read"] };

/** Everything stored for an organization, to show that a refusal or a failure changed none of it. */
export async function snapshot({ id }) {
  const tables = [...tablesDeleted("withOrganization").map(getTableName), "audit_entry"];
  const read = (table) =>
    env.DB.prepare(`select * from ${table} where ${table === "organization" ? "id" : "organization_id"} = ?`).bind(id);
  return (await env.DB.batch(["organization", ...tables].map(read))).map(({ results }) => results);
}

/** A fresh organization. `people` maps a name to a role, or to a fixture person. */
export async function makeTeam(people = { owner: "owner", admin: "admin", member: "member" }, settings = {}) {
  const specs = Object.entries(people).map(([name, spec]) => ({
    name,
    // Or their first request would write, beside whatever a test is counting.
    lastActiveAt: Date.now(),
    ...(spec?.constructor === Object ? spec : { role: spec }),
  }));
  const fixture = await send("/api/dev/fixture", { body: { people: specs, ...settings } });
  if (fixture.status !== 200) throw new Error(fixture.text);
  const { id, slug } = fixture.body.organization;
  const [{ seeded }] = await rows("select max(seq) seeded from audit_entry where organization_id = ?", id);

  const call = (as, procedure, input = {}, options = {}) =>
    rpc(procedure, { organizationId: id, ...input }, { as, ...options });
  return {
    ...Object.fromEntries(Object.keys(people).map((name, index) => [name, fixture.body.people[index]])),
    id,
    slug,
    call,
    rest: (as, method, path, body, options = {}) =>
      send(`/api/v1/organizations/${id}${path}`, { as, method, body, ...options }),
    changeRole: (as, target, role, options) =>
      call(as, "organization.updateRole", { memberId: target.memberId, role }, options),
    /** By the first person, who is an owner. */
    remove: (person) => call(fixture.body.people[0], "members.remove", { userId: person.userId }),
    stored: async (person) =>
      (await rows("select * from member where user_id = ? and organization_id = ?", person.userId, id))[0],
    members: () => rows("select * from member where organization_id = ? order by id", id),
    /** The entries made since the fixture, oldest first. */
    entries: async () =>
      (await rows("select * from audit_entry where organization_id = ? and seq > ? order by seq", id, seeded)).map(
        (entry) => ({ ...entry, before: JSON.parse(entry.before), after: JSON.parse(entry.after) }),
      ),
  };
}
