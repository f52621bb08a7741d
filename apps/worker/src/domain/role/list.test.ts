import { expect, test } from "vitest";
import { auditor, makeTeam } from "../../testing/team.ts";

const keys = ({ body }) => body.items.map(({ key }) => key);

test("a new organization offers admin and member", async () => {
  const team = await makeTeam();
  expect(keys(await team.call(team.member, "organization.listRoles"))).toEqual(["admin", "member"]);
});

test("the active roles take in custom and switched-on ones; REST's list has every role", async () => {
  const team = await makeTeam(undefined, { switchedOn: ["viewer"], customRoles: [auditor] });
  const active = await team.call(team.member, "organization.listRoles");
  expect(keys(active)).toEqual(["admin", "member", "viewer", "auditor"]);
  expect(active.body.items.at(-1)).toEqual({
    id: expect.stringMatching(/^[0-9a-f-]{36}$/),
    key: "auditor",
    label: "Auditor",
    description: null,
    builtIn: false,
    active: true,
    permissions: ["member:read", "audit:read"],
  });
  expect(keys(await team.rest(team.member, "GET", "/roles"))).toEqual([
    "owner",
    "admin",
    "member",
    "billing",
    "viewer",
    "auditor",
  ]);
});
