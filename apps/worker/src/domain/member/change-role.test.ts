import { describe, expect, test, vi } from "vitest";
import { countingCalls } from "../../testing/d1.ts";
import { send, verdict } from "../../testing/requests.ts";
import { auditor, makeTeam, rows } from "../../testing/team.ts";

const everyone = {
  owner: "owner",
  admin: "admin",
  otherAdmin: "admin",
  member: "member",
  viewer: "viewer",
  billing: "billing",
  outsider: null,
};

const waysIn = {
  rpc: (team, as, target, role) => team.changeRole(as, target, role),
  rest: (team, as, target, role) => team.rest(as, "PATCH", `/members/${target.userId}/role`, { role }),
  "better-auth": (team, as, target, role) =>
    send("/api/auth/organization/update-member-role", {
      as,
      body: { organizationId: team.id, memberId: target.memberId, role },
    }),
};

const nobody = { memberId: "no-such-member", userId: "no-such-user" };
const denials = ["FORBIDDEN", "SELF_CHANGE", "OWNER_IMMUTABLE", "ROLE_ABOVE_YOURS"];

// Where it can, a row also breaks the rules after its own, to show which comes first.
const refusals = [
  // policy, caller, target, role, code, status, status over REST
  ["admins", "visitor", "member", "admin", "UNAUTHORIZED", 401],
  ["admins", "outsider", "owner", "nonsense", "NOT_A_MEMBER", 403],
  ["admins", "member", "nobody", "nonsense", "FORBIDDEN", 403],
  ["admins", "member", "member", "admin", "FORBIDDEN", 403],
  ["admins", "billing", "viewer", "member", "FORBIDDEN", 403],
  ["owners", "admin", "member", "viewer", "FORBIDDEN", 403],
  ["admins", "admin", "nobody", "nonsense", "MEMBER_NOT_FOUND", 400, 404],
  ["admins", "admin", "admin", "nonsense", "SELF_CHANGE", 400, 403],
  ["admins", "admin", "owner", "nonsense", "OWNER_IMMUTABLE", 400, 403],
  ["admins", "admin", "billing", "nonsense", "INVALID_ROLE", 400],
  ["admins", "admin", "member", "", "INVALID_ROLE", 400],
  ["admins", "admin", "member", " admin", "INVALID_ROLE", 400],
  ["admins", "admin", "member", "admin,member", "INVALID_ROLE", 400],
  ["admins", "admin", "member", ["admin", "member"], "INVALID_ROLE", 400],
  ["admins", "admin", "member", "billing", "ROLE_ABOVE_YOURS", 403],
  ["admins", "admin", "billing", "member", "ROLE_ABOVE_YOURS", 403],
  ["admins", "admin", "billing", "billing", "ROLE_ABOVE_YOURS", 403],
  ["ranked", "admin", "viewer", "admin", "ROLE_ABOVE_YOURS", 403],
  ["ranked", "admin", "otherAdmin", "member", "ROLE_ABOVE_YOURS", 403],
  ["ranked", "owner", "viewer", "admin", "LEVEL_SKIPPED", 409],
];

const changes = [
  ["admins", "admin", "member", "admin"],
  ["admins", "admin", "otherAdmin", "viewer"],
  ["admins", "admin", "viewer", "auditor"],
  ["admins", "owner", "member", "billing"],
  ["ranked", "admin", "viewer", "member"],
  ["ranked", "owner", "member", "admin"],
  ["ranked", "owner", "admin", "viewer"],
  ["owners", "owner", "billing", "admin"],
];

describe.each(Object.entries(waysIn))("through %s", (via, change) => {
  test.for(refusals)("policy %s: %s asks that %s be %j: %s", async (row) => {
    const [rolePolicy, caller, target, role, code, status, restStatus = status] = row;
    const team = { nobody, ...(await makeTeam(everyone, { rolePolicy })) };
    const before = await team.members();
    const warn = vi.spyOn(console, "warn");

    const response = await change(team, team[caller], team[target], role);

    expect(verdict(response)).toBe(`${via === "rest" ? restStatus : status} ${code}`);
    expect(response.body.status).toBe(response.status);
    expect(await team.members()).toEqual(before);
    const entry = {
      action: "access.denied",
      outcome: "denied",
      actor_id: team[caller]?.userId,
      target_id: target === "nobody" ? null : team[target].userId,
      after: { code, attempted: "team.role.changed", role },
      via,
    };
    expect(await team.entries()).toMatchObject(denials.includes(code) ? [entry] : []);
    const line = {
      event: "access.denied",
      code,
      userId: team[caller]?.userId,
      organizationId: team.id,
      target: via === "rest" ? team[target].userId : team[target].memberId,
      at: expect.stringMatching(/^\d{4}-.*Z$/),
    };
    const logged = warn.mock.calls.map(([text]) => JSON.parse(text)).filter(({ event }) => event === "access.denied");
    expect(logged).toMatchObject([...denials, "NOT_A_MEMBER"].includes(code) ? [line] : []);
  });

  test.for(changes)("policy %s: %s makes %s %s", async ([rolePolicy, caller, target, role]) => {
    const team = await makeTeam(everyone, { rolePolicy, customRoles: [auditor] });
    const before = await team.stored(team[target]);

    const response = await change(team, team[caller], team[target], role);

    expect(response.status).toBe(200);
    expect(response.body.member ?? response.body).toMatchObject({ id: before.id, userId: before.user_id, role });
    expect(await team.stored(team[target])).toMatchObject({ role, version: before.version + 1 });
    expect(await team.entries()).toMatchObject([
      {
        action: "team.role.changed",
        outcome: "success",
        actor_id: team[caller].userId,
        target_id: team[target].userId,
        before: { role: before.role },
        after: { role },
        via,
      },
    ]);
  });

  test("the role already held changes nothing", async () => {
    const team = await makeTeam();
    const before = await team.members();
    expect(verdict(await change(team, team.admin, team.member, "member"))).toBe("200");
    expect(await team.members()).toEqual(before);
    expect(await team.entries()).toEqual([]);
  });

  test("a switched-off role, or another organization's, is invalid", async () => {
    const team = await makeTeam();
    await makeTeam(undefined, { customRoles: [auditor], switchedOn: ["viewer"] });
    expect(verdict(await change(team, team.owner, team.member, "viewer"))).toBe("400 INVALID_ROLE");
    expect(verdict(await change(team, team.owner, team.member, "auditor"))).toBe("400 INVALID_ROLE");
  });

  test("another organization's member gets the same answer as an unknown id", async () => {
    const [team, other] = [await makeTeam(), await makeTeam()];
    const foreign = await change(team, team.owner, other.member, "admin");
    expect(foreign.body.code).toBe("MEMBER_NOT_FOUND");
    expect(foreign.text).toBe((await change(team, team.owner, nobody, "admin")).text);
    expect(await other.stored(other.member)).toMatchObject({ role: "member" });
  });

  test("a demoted admin's very next request is refused, and they stay signed in", async () => {
    const team = await makeTeam();
    await change(team, team.owner, team.admin, "member");
    expect(verdict(await change(team, team.admin, team.member, "admin"))).toBe("403 FORBIDDEN");
    expect(verdict(await team.call(team.admin, "organization.listMembers"))).toBe("200");
  });
});

test("a role select can neither make nor change an owner, even for an owner", async () => {
  const team = await makeTeam({ owner: "owner", coOwner: "owner", admin: "admin" });
  expect(verdict(await team.changeRole(team.owner, team.admin, "owner"))).toBe("400 INVALID_ROLE");
  expect(verdict(await team.changeRole(team.owner, team.coOwner, "admin"))).toBe("400 OWNER_IMMUTABLE");
  expect(verdict(await team.changeRole(team.owner, team.owner, "admin"))).toBe("400 SELF_CHANGE");
});

test("an organization that does not exist looks like one that the caller is not in", async () => {
  const team = await makeTeam();
  const input = { organizationId: "no-such-organization", memberId: team.member.memberId, role: "admin" };
  expect(verdict(await team.call(team.owner, "organization.updateRole", input))).toBe("403 NOT_A_MEMBER");
});

test("the answer is the member as stored, with their permissions; the entry keeps names, ids, label and reason", async () => {
  const team = await makeTeam(undefined, { customRoles: [auditor] });
  const reason = `"; drop table member; --\n<b>é</b>`;
  const input = { organizationId: team.slug, memberId: team.member.memberId, role: "auditor", reason };

  const { body } = await team.call(team.admin, "organization.updateRole", input);

  const { permissions, access, groups, moduleRoles, assignments, ...stored } = (
    await team.rest(team.admin, "GET", `/members/${team.member.userId}`)
  ).body;
  expect(body).toEqual({ changed: true, member: stored, permissions: ["member:read", "audit:read"], seq: 4 });
  expect(permissions).toEqual(body.permissions);
  const [{ id: roleId }] = await rows(
    "select id from organization_role where organization_id = ? and role = 'auditor'",
    team.id,
  );
  expect(await team.entries()).toMatchObject([
    {
      seq: 4,
      reason,
      actor_name: "admin",
      actor_email: team.admin.email,
      target_name: "member",
      target_email: team.member.email,
      after: { role: "auditor", roleId, roleLabel: "Auditor" },
    },
  ]);
  expect((await team.call(team.admin, "organization.updateRole", input)).body).toEqual({
    ...body,
    changed: false,
    seq: null,
  });
});

test.for([
  [{ reason: "x".repeat(1001) }, "reason"],
  [{ role: 7 }, "role"],
  [{ memberId: undefined }, "memberId"],
  [{ untill: "2030-01-01T00:00:00Z" }, "untill"],
])("bad input %# is named and changes nothing", async ([bad, field]) => {
  const team = await makeTeam();
  const input = { memberId: team.member.memberId, role: "admin", ...bad };
  const response = await team.call(team.admin, "organization.updateRole", input);
  expect(verdict(response)).toBe("400 BAD_REQUEST");
  expect(response.body.message).toContain(field);
  expect(await team.entries()).toEqual([]);
});

test("a role change takes two D1 calls, the session read included", async () => {
  const team = await makeTeam();
  const counting = countingCalls();
  expect((await team.changeRole(team.admin, team.member, "admin", counting)).body.changed).toBe(true);
  expect(counting.calls).toHaveLength(2);
});
