import { expect, test, vi } from "vitest";
import { auth } from "../testing/accounts.ts";
import { keyOf } from "../testing/integrations.ts";
import { verdict } from "../testing/requests.ts";
import { auditor, makeTeam } from "../testing/team.ts";

const people = { owner: "owner", admin: "admin", payer: "billing", member: "member" };
const denials = async (team) =>
  (await team.entries())
    .filter(({ outcome }) => outcome === "denied")
    .map(({ target_name, after }) => [target_name ?? after.email, after.code, after.attempted]);

test("a bulk change records each person who was beyond the caller", async () => {
  const team = await makeTeam(people);
  const memberIds = [team.owner, team.payer, team.member].map(({ memberId }) => memberId);
  await team.call(team.admin, "bulk.remove", { memberIds });
  expect(await denials(team)).toEqual([
    ["owner", "OWNER_IMMUTABLE", "team.member.removed"],
    ["payer", "ROLE_ABOVE_YOURS", "team.member.removed"],
  ]);
});

test("one write records 50 people at most, and says how many there were", async () => {
  const team = await makeTeam(people, { fill: 60 });
  await team.call(team.member, "bulk.remove", { memberIds: (await team.members()).map(({ id }) => id) });
  const entries = await team.entries();
  expect(entries).toHaveLength(50);
  expect(entries[0]).toMatchObject({ target_id: expect.any(String), after: { code: "FORBIDDEN", people: 64 } });
});

test("an import records its denied lines beside its changes, and its preview records nothing", async () => {
  const team = await makeTeam(people);
  const file = `Email,Role\n${team.payer.email},Member\nnew@example.com,Billing\n${team.member.email},Admin\nnonsense,Member`;
  await team.rest(team.admin, "POST", "/imports?dryRun=true", file);
  expect(await team.entries()).toEqual([]);
  expect(verdict(await team.rest(team.admin, "POST", "/imports", file))).toBe("200");
  expect((await team.stored(team.member)).role).toBe("admin");
  expect(await denials(team)).toEqual([
    ["payer", "ROLE_ABOVE_YOURS", "team.role.changed"],
    ["new@example.com", "ROLE_ABOVE_YOURS", "invitation.created"],
  ]);
});

test("a denied invitation names its address, and a denied answer to a request names its member", async () => {
  const team = await makeTeam(people);
  await team.call(team.admin, "invitations.create", { emails: ["new@example.com"], role: "billing" });
  const { id } = (await team.call(team.member, "requests.create", { role: "billing", reason: "Invoices" })).body;
  await team.call(team.admin, "requests.approve", { requestId: id });
  expect(await denials(team)).toEqual([
    ["new@example.com", "ROLE_ABOVE_YOURS", "invitation.created"],
    ["member", "ROLE_ABOVE_YOURS", "request.approved"],
  ]);
});

test.for([
  ["update-role", "role.updated"],
  ["delete-role", "role.deleted"],
])("Better Auth's %s records a denial too", async ([route, attempted]) => {
  const team = await makeTeam(people, { customRoles: [auditor] });
  const body = { organizationId: team.id, roleName: "auditor", data: {} };
  expect(verdict(await auth(`organization/${route}`, body, team.member))).toBe("403 FORBIDDEN");
  expect(await denials(team)).toEqual([[undefined, "FORBIDDEN", attempted]]);
});

test("a refused read, or a write with a read-only key, is logged and leaves the trail alone", async () => {
  const team = await makeTeam(people);
  const key = await keyOf(team, team.admin, { readOnly: true });
  const warn = vi.spyOn(console, "warn");
  await team.call(team.member, "audit.list");
  await team.call(team.member, "invitations.list");
  await team.rest(key, "PATCH", "", { name: "Renamed" });
  const logged = warn.mock.calls.map(([line]) => JSON.parse(line)).filter(({ event }) => event === "access.denied");
  expect(logged.map(({ userId }) => userId)).toEqual([team.member.userId, team.member.userId, team.admin.userId]);
  expect(await denials(team)).toEqual([]);
});
