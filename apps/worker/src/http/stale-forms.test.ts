import { expect, test } from "vitest";
import { beforeCommit } from "../testing/d1.ts";
import { addWebhook } from "../testing/integrations.ts";
import { invite } from "../testing/invitations.ts";
import { settled } from "../testing/mail.ts";
import { rpc, send, verdict } from "../testing/requests.ts";
import { auditor, makeTeam } from "../testing/team.ts";

const inAnHour = () => new Date(Date.now() + 3_600_000).toISOString();

test("adding or removing one permission leaves the others as they are by then", async () => {
  const team = await makeTeam(undefined, { customRoles: [auditor] });
  const edit = (input, options) => team.call(team.admin, "roles.update", { key: "auditor", ...input }, options);
  const { body } = await edit(
    { addPermissions: ["resource:read"] },
    beforeCommit(() => edit({ removePermissions: ["audit:read"] })),
  );
  expect(body.permissions).toEqual(["member:read", "resource:read"]);
  expect(verdict(await edit({ addPermissions: ["billing:manage"] }))).toBe("403 ROLE_ABOVE_YOURS");
  expect(verdict(await edit({ key: "viewer", addPermissions: ["audit:read"] }))).toBe("400 BUILT_IN_ROLE");
});

test("a role, a module and a module role are not replaced by someone who has not seen their last change", async () => {
  const team = await makeTeam();
  const send = async (procedure, input) => verdict(await team.call(team.owner, procedure, input));
  const module = {
    key: "crm",
    name: "CRM",
    billing: false,
    roles: [
      { key: "a", name: "A", actions: ["view"] },
      { key: "b", name: "B", actions: [] },
    ],
  };
  const term = { role: "admin", until: inAnHour() };
  for (const [procedure, subject, first, second, expected] of [
    [
      "organization.updateRole",
      { memberId: team.member.memberId },
      term,
      { role: "admin" },
      { role: "member", until: null },
    ],
    ["modules.save", {}, module, { ...module, name: "Sales" }, null],
    [
      "modules.grant",
      { userId: team.member.userId, module: "crm" },
      { role: "a", resourceIds: null },
      { role: "b", resourceIds: null },
      null,
    ],
  ]) {
    expect(await send(procedure, { ...subject, ...first, expected })).toBe("200");
    expect(await send(procedure, { ...subject, ...second, expected })).toBe("409 EDITED_MEANWHILE");
    expect(await send(procedure, { ...subject, ...second, expected: first })).toBe("200");
  }
});

test("a preview counts the end times that would go", async () => {
  const team = await makeTeam();
  await team.call(team.owner, "organization.updateRole", {
    memberId: team.member.memberId,
    role: "admin",
    until: inAnHour(),
  });
  const permanent = async (role) =>
    (await team.call(team.owner, "bulk.preview", { memberIds: [team.member.memberId], change: { role } })).body
      .madePermanent;
  expect([await permanent("admin"), await permanent("member")]).toEqual([1, 0]);
});

test.for(["\u200b", "\u3164 \u2060", "\u0301", "\u2800"])("the invisible name %j is refused", async (name) => {
  const team = await makeTeam();
  for (const [procedure, input] of [
    ["roles.create", { label: name, permissions: [] }],
    ["departments.create", { name }],
    ["groups.create", { name }],
  ])
    expect((await team.call(team.owner, procedure, input)).body.message).toContain("visible");
  expect(verdict(await send("/api/auth/update-user", { as: team.member, body: { name } }))).toBe("400 INVALID_NAME");
});

test("an old invitation link leads to the open one, while there is one", async () => {
  const team = await makeTeam();
  const [first, second] = [
    await invite(team, team.owner, { email: "pat@example.com" }),
    await invite(team, team.owner, { email: "pat@example.com" }),
  ];
  const replacement = async (invitationId) => (await rpc("invitations.get", { invitationId })).body.replacedBy;
  expect([await replacement(first), await replacement(second)]).toEqual([second, null]);
  await team.call(team.owner, "invitations.cancel", { invitationId: second });
  expect(await replacement(first)).toBeNull();
});

test("several invitations are found, and cancelled together or not at all", async () => {
  const team = await makeTeam(undefined, { switchedOn: ["billing"] });
  const ids = [];
  for (const [email, role] of [
    ["ann@one.example", "member"],
    ["bob@two.example", "member"],
    ["cat@two.example", "billing"],
  ])
    ids.push(await invite(team, team.owner, { email }, role));
  expect((await team.call(team.admin, "invitations.list", { search: " TWO." })).body.items).toHaveLength(2);
  const cancel = async (invitationIds) =>
    (await team.call(team.admin, "invitations.cancelMany", { invitationIds })).body;
  expect(await cancel(ids)).toMatchObject({ code: "ROLE_ABOVE_YOURS", data: { subjects: ["cat@two.example"] } });
  expect([await cancel([ids[0]]), await cancel(ids.slice(0, 2))]).toEqual([{ changed: 1 }, { changed: 1 }]);
});

test("admins are told of a webhook that stops because its creator has gone, even whoever removed them", async () => {
  const team = await makeTeam();
  await addWebhook(team, { as: team.admin });
  await team.remove(team.admin);
  await settled(team);
  expect((await team.call(team.owner, "notices.list")).body.items[0].entry).toMatchObject({
    action: "webhook.disabled",
    after: { disabled: "creator" },
  });
});
