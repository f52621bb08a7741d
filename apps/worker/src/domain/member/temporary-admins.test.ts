import { describe, expect, test } from "vitest";
import { inMinutes } from "../../testing/clock.ts";
import { beforeCommit } from "../../testing/d1.ts";
import { addWebhook } from "../../testing/integrations.ts";
import { verdict } from "../../testing/requests.ts";
import { addResource, addTreasury, grant, treasury } from "../../testing/resources.ts";
import { auditor, makeTeam, snapshot } from "../../testing/team.ts";

const later = () => inMinutes(60);

/** Pat and Sam are admins for an hour, and then go back to being clerks. */
async function withTemporaryAdmins(returningTo = "clerk") {
  const team = await makeTeam(
    { owner: "owner", admin: "admin", pat: returningTo, sam: returningTo, member: "member" },
    { customRoles: [auditor, { key: "clerk", label: "Clerk", permissions: ["resource:use"] }] },
  );
  for (const { memberId } of [team.pat, team.sam])
    await team.call(team.owner, "organization.updateRole", { memberId, role: "admin", until: later() });
  await addTreasury(team);
  return team;
}

test("a temporary admin cannot leave another a better role for a term that outlasts theirs", async () => {
  const team = await withTemporaryAdmins();
  const change = (until) =>
    team.call(team.pat, "organization.updateRole", { memberId: team.sam.memberId, role: auditor.key, until });
  expect(verdict(await change(inMinutes(600)))).toBe("403 OUTLASTS_TERM");
  expect(verdict(await change(inMinutes(30)))).toBe("200");
});

const moduleRole = ({ userId }, role, resourceIds = null) => ({ userId, module: "treasury", role, resourceIds });
const withAction = {
  key: "treasury",
  ...treasury,
  roles: treasury.roles.map((role) => ({ ...role, actions: [...role.actions, "pay"] })),
};

/** Each prepares, and gives the procedure and input by which Pat would leave `who` with more. */
const gains = {
  "a module role": (_team, who) => ["modules.grant", moduleRole(who, "clerk")],
  "a stronger module role": async (team, who) => {
    await grant(team, who, "clerk");
    return ["modules.grant", moduleRole(who, "approver")];
  },
  "a wider scope": async (team, who) => {
    await grant(team, who, "clerk", [await addResource(team)]);
    return ["modules.grant", moduleRole(who, "clerk")];
  },
  "an action in a module role that is held": async (team, who) => {
    await grant(team, who, "clerk");
    return ["modules.save", withAction];
  },
  "a permission in the role that comes back": () => [
    "roles.update",
    { key: "clerk", permissions: ["resource:use", "audit:read"] },
  ],
  "a module action in the role that comes back": () => [
    "roles.update",
    { key: "clerk", permissions: ["treasury:view"] },
  ],
  "an assignment": async (team, { userId }) => ["resources.assign", { resourceId: await addResource(team), userId }],
  "completed training": async (team, { userId }) => {
    const resourceId = await addResource(team, { kind: "training", adminOnly: true });
    return ["resources.assign", { resourceId, userId, status: "completed" }];
  },
  "an assignment that would have gone with the role": async (team, who) => [
    "resources.update",
    { resourceId: await addResource(team, { adminOnly: true }, who), adminOnly: false },
  ],
};

async function expectRefused(team, [procedure, input]) {
  const before = (await snapshot(team)).slice(0, -1);
  expect(verdict(await team.call(team.pat, procedure, input))).toBe("403 OUTLASTS_TERM");
  expect((await snapshot(team)).slice(0, -1)).toEqual(before);
  expect((await team.entries()).at(-1)).toMatchObject({ outcome: "denied", after: { code: "OUTLASTS_TERM" } });
  expect((await team.call(team.admin, procedure, input)).status).toBe(200);
}

describe.each(["pat", "sam"])("a temporary admin cannot leave %s with", (name) => {
  test.for(Object.keys(gains))("%s, which a lasting admin can", async (gain) => {
    const team = await withTemporaryAdmins();
    await expectRefused(team, await gains[gain](team, team[name]));
  });
});

test("nor with a billing module, if they go back to Billing", async () => {
  const team = await withTemporaryAdmins("billing");
  await expectRefused(team, ["modules.save", { key: "treasury", ...treasury, billing: true }]);
});

test.for([
  ["one change", ({ sam }) => ["organization.updateRole", { memberId: sam.memberId, role: "auditor" }]],
  ["a bulk change", ({ sam }) => ["bulk.changeRole", { memberIds: [sam.memberId], role: "auditor" }]],
  [
    "an approval",
    async (team) => {
      const { id } = (await team.call(team.sam, "requests.create", { role: "auditor", reason: "Audit" })).body;
      return ["requests.approve", { requestId: id }];
    },
  ],
])("nor give another a better lasting role by %s", async ([, prepare]) => {
  const team = await withTemporaryAdmins();
  await expectRefused(team, await prepare(team));
});

test("nor by deleting the role that comes back", async () => {
  const team = await withTemporaryAdmins("member");
  await team.changeRole(team.owner, team.sam, "clerk");
  await team.call(team.owner, "organization.updateRole", {
    memberId: team.sam.memberId,
    role: "admin",
    until: later(),
  });
  await expectRefused(team, ["roles.delete", { key: "clerk", replacement: "auditor" }]);
});

test.for([
  ["an admin", undefined],
  ["an admin who is a member for now", "member"],
])("nor restore %s from suspension", async ([, role]) => {
  const team = await withTemporaryAdmins();
  const { userId, memberId } = team.member;
  await team.changeRole(team.owner, team.member, "admin");
  if (role) await team.call(team.owner, "organization.updateRole", { memberId, role, until: later() });
  await team.call(team.owner, "members.update", { userId, suspended: true });
  expect((await team.call(team.pat, "members.get", { userId })).body.can.suspend).toBe(false);
  await expectRefused(team, ["members.update", { userId, suspended: false }]);
});

test("nor learn the secret of a webhook that goes on without them", async () => {
  const team = await withTemporaryAdmins();
  await expectRefused(team, ["webhooks.rotateSecret", { webhookId: (await addWebhook(team)).id }]);
});

test("nor turn a request for a role that goes into a request for Admin", async () => {
  const team = await withTemporaryAdmins();
  await team.call(team.member, "requests.create", { role: "auditor", reason: "Audit" });
  const answer = await team.call(team.pat, "roles.delete", { key: "auditor", replacement: "admin" });
  expect(verdict(answer)).toBe("403 ROLE_ABOVE_YOURS");
});

test("someone who becomes a temporary admin meanwhile is noticed", async () => {
  const team = await withTemporaryAdmins();
  await grant(team, team.member, "clerk");
  const promote = () =>
    team.call(team.owner, "organization.updateRole", { memberId: team.member.memberId, role: "admin", until: later() });
  expect(verdict(await team.call(team.pat, "modules.save", withAction, beforeCommit(promote)))).toBe(
    "403 OUTLASTS_TERM",
  );
});

test("they still do an admin's work for others, and take things from each other", async () => {
  const team = await withTemporaryAdmins();
  const { pat, sam, member } = team;
  await grant(team, sam, "approver");
  await team.call(team.owner, "members.update", { userId: member.userId, suspended: true });
  const work = [
    ["members.update", { userId: member.userId, suspended: false }],
    ["modules.grant", moduleRole(member, "approver")],
    ["modules.grant", moduleRole(sam, "clerk", [await addResource(team)])],
    ["resources.assign", { resourceId: await addResource(team), userId: member.userId }],
    ["resources.assign", { resourceId: await addResource(team, { adminOnly: true }), userId: pat.userId }],
    ["roles.update", { key: "auditor", permissions: ["audit:read", "billing:read"] }],
    ["roles.update", { key: "clerk", label: "Scribe", permissions: [] }],
    ["modules.save", { key: "payroll", ...treasury }],
    ["webhooks.rotateSecret", { webhookId: (await addWebhook(team, { as: pat })).id }],
    ["organization.updateRole", { memberId: member.memberId, role: "auditor" }],
    ["organization.updateRole", { memberId: sam.memberId, role: "clerk" }],
  ];
  for (const [procedure, input] of work) expect(verdict(await team.call(pat, procedure, input)), procedure).toBe("200");
});
