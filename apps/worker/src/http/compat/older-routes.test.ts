import { describe, expect, test } from "vitest";
import { jwtOf, roleIdOf } from "../../testing/integrations.ts";
import { send, verdict } from "../../testing/requests.ts";
import { addResource, addTreasury, grant } from "../../testing/resources.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const people = { owner: "owner", coOwner: "owner", admin: "admin", member: "member", viewer: "viewer", outsider: null };
const userPath = (team, { userId }) => `/api/v1/organisations/${team.id}/users/${userId}`;
const put = (team, as, target, role) =>
  send(`${userPath(team, target)}/global-role`, { as, method: "PUT", body: { role } });
const drop = (team, as, target) => send(`${userPath(team, target)}/global-role`, { as, method: "DELETE" });

const waysIn = {
  rpc: (team, as, target, role) => team.changeRole(as, target, role),
  "better-auth": (team, as, { memberId }, role) =>
    send("/api/auth/organization/update-member-role", { as, body: { organizationId: team.id, memberId, role } }),
  members: (team, as, target, role) => team.rest(as, "PATCH", `/members/${target.userId}/role`, { role }),
  "team-members": async (team, as, { memberId }, role) =>
    send(`/api/v1/team-members/${memberId}`, { as, method: "PUT", body: { roleId: await roleIdOf(team, role) } }),
  "global-role": put,
};

const [ok, forbidden, operation] = ["200", "403 FORBIDDEN", "403 OPERATION_FORBIDDEN"];

// Caller, target, role, and the answer through each way in, in the order above. RPC and Better Auth share the first.
const scenarios = [
  ["owner", "member", "admin", ok, ok, ok, ok],
  ["owner", "admin", "admin", ok, ok, ok, ok],
  ["admin", "member", "admin", ok, ok, forbidden, operation],
  ["member", "viewer", "admin", forbidden, forbidden, forbidden, operation],
  ["visitor", "member", "admin", ...Array(4).fill("401 UNAUTHORIZED")],
  ["outsider", "member", "admin", "403 NOT_A_MEMBER", "403 NOT_A_MEMBER", "404 MEMBER_NOT_FOUND", operation],
  ["owner", "nobody", "admin", "400 MEMBER_NOT_FOUND", "404 MEMBER_NOT_FOUND", "404 MEMBER_NOT_FOUND", "404 NOT_FOUND"],
  ["owner", "owner", "admin", "400 SELF_CHANGE", "403 SELF_CHANGE", "403 SELF_CHANGE", operation],
  ["admin", "owner", "admin", "400 OWNER_IMMUTABLE", "403 OWNER_IMMUTABLE", forbidden, operation],
  ["owner", "coOwner", "admin", "400 OWNER_IMMUTABLE", ok, ok, ok],
  ["owner", "admin", "owner", "400 INVALID_ROLE", ok, ok, ok],
  ["owner", "member", "owner", "400 INVALID_ROLE", "409 LEVEL_SKIPPED", "409 LEVEL_SKIPPED", ok],
  ["owner", "member", "billing", "400 INVALID_ROLE", "400 INVALID_ROLE", "400 INVALID_ROLE", ok],
  ["owner", "member", "wizard", "400 INVALID_ROLE", "400 INVALID_ROLE", "400 INVALID_ROLE", "400 VALIDATION_ERROR"],
];

describe.each(Object.keys(waysIn))("through %s", (way) => {
  const column = Math.max(Object.keys(waysIn).indexOf(way) - 1, 0);

  test.for(scenarios)("%s asks that %s be %s", async ([caller, target, role, ...answers]) => {
    const team = { nobody: { memberId: "gone", userId: "gone" }, ...(await makeTeam(people)) };
    const as = column > 0 && team[caller] ? await jwtOf(team[caller]) : team[caller];
    const held = people[target];

    expect(verdict(await waysIn[way](team, as, team[target], role))).toBe(answers[column]);

    const changed = answers[column] === ok && role !== held;
    expect((await team.stored(team[target]))?.role).toBe(changed ? role : held);
    const isDenial = /FORBIDDEN|SELF_CHANGE|OWNER_IMMUTABLE/.test(answers[column]) && caller !== "outsider";
    const expected = changed
      ? [{ action: "team.role.changed", before: { role: held }, after: { role } }]
      : isDenial
        ? [{ action: "access.denied" }]
        : [];
    expect((await team.entries()).filter(({ action }) => action !== "role.updated")).toMatchObject(
      expected.map((entry) => ({ ...entry, actor_id: team[caller].userId, target_id: team[target].userId })),
    );
  });
});

test("a global role is answered in its own shape, the same each time, and Billing is switched on with an entry", async () => {
  const team = await makeTeam();
  await rows("update member set created_at = 0 where id = ?", team.member.memberId);
  const first = await put(team, team.owner, team.member, "billing");
  const entries = await team.entries();
  expect(entries.map(({ action, after }) => [action, after.role])).toEqual([
    ["team.role.changed", "billing"],
    ["role.updated", "billing"],
  ]);
  expect(first.body).toEqual({
    id: team.member.memberId,
    user_id: team.member.userId,
    organisation_id: team.id,
    role: "billing",
    created_at: new Date(entries[0].at).toISOString(),
  });
  expect((await put(team, team.owner, team.member, "billing")).body).toEqual(first.body);
  expect(verdict(await put(team, team.owner, team.owner, "owner"))).toBe("200");
  expect(await team.entries()).toEqual(entries);
  expect((await put(team, team.owner, team.member, "member")).body.data).toEqual({
    errors: [{ field: "role", code: "ENUM_VALUE_INVALID" }],
  });
});

test("dropping a global role leaves a member; there must be one, and not one's own", async () => {
  const team = await makeTeam(people);
  const answers = [team.admin, team.admin, team.viewer, team.owner, team.coOwner].map(
    (target) => () => drop(team, team.owner, target),
  );
  const verdicts = [];
  for (const answer of answers) verdicts.push(verdict(await answer()));
  expect(verdicts).toEqual(["204", "404 NOT_FOUND", "404 NOT_FOUND", operation, "204"]);
  expect([(await team.stored(team.admin)).role, (await team.stored(team.viewer)).role]).toEqual(["member", "viewer"]);
});

test("making an owner in one step still takes a recent sign-in", async () => {
  const team = await makeTeam();
  await rows("update session set created_at = 0 where user_id = ?", team.owner.userId);
  expect(verdict(await put(team, await jwtOf(team.owner), team.member, "owner"))).toBe("403 REAUTHENTICATION_REQUIRED");
});

test("any member reads another's global role and module roles, with the scope by kind", async () => {
  const team = await makeTeam();
  await addTreasury(team);
  const vault = await addResource(team, { kind: "vault" });
  await grant(team, team.admin, "clerk", [vault]);
  await grant(team, team.member, "approver");
  const rolesOf = async (person) => (await send(`${userPath(team, person)}/roles`, { as: team.member })).body;
  expect(await rolesOf(team.admin)).toEqual({
    user_id: team.admin.userId,
    organisation_id: team.id,
    global_role: "admin",
    module_roles: [{ module: "treasury", role: "clerk", resource_scope: { vault_ids: [vault] } }],
  });
  expect(await rolesOf(team.member)).toMatchObject({ global_role: null, module_roles: [{ resource_scope: null }] });
});

test("deleting a team member is for owners, not for oneself, and works once", async () => {
  const team = await makeTeam();
  const remove = async (as, { memberId }) =>
    verdict(await send(`/api/v1/team-members/${memberId}`, { as, method: "DELETE" }));
  expect([await remove(team.admin, team.member), await remove(team.owner, team.owner)]).toEqual([
    forbidden,
    "403 SELF_CHANGE",
  ]);
  expect([await remove(team.owner, team.member), await remove(team.owner, team.member)]).toEqual([
    "204",
    "404 MEMBER_NOT_FOUND",
  ]);
});
