import { expect, test, vi } from "vitest";
import { auditor, makeTeam } from "../../testing/team.ts";

test("the list as of a moment has who was there then, with the role they held", async ({ onTestFinished }) => {
  onTestFinished(() => vi.useRealTimers());
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2030-03-01T12:00:00Z") });
  const team = await makeTeam(undefined, { customRoles: [auditor] });
  vi.setSystemTime(new Date("2030-03-02T12:00:00Z"));
  await team.changeRole(team.owner, team.member, "auditor");
  await team.changeRole(team.member, team.admin, "member");
  vi.setSystemTime(new Date("2030-03-03T12:00:00Z"));
  await team.remove(team.admin);

  const asOf = async (at, paging) => (await team.call(team.owner, "audit.membersAsOf", { at, ...paging })).body;
  const roles = async (at) => (await asOf(at)).items.map(({ name, role }) => `${name}: ${role}`);
  expect(await roles("2030-02-28")).toEqual([]);
  expect(await roles("2030-03-02T11:59:59.999Z")).toEqual(["admin: admin", "member: member", "owner: owner"]);
  expect(await roles("2030-03-02T12:00:00Z")).toEqual(["admin: admin", "member: auditor", "owner: owner"]);
  expect(await roles("2030-03-03")).toEqual(["member: auditor", "owner: owner"]);

  const first = await asOf("2030-03-02", { limit: 2 });
  expect(first.items[1]).toMatchObject({ roleLabel: "Auditor", since: "2030-03-02T12:00:00.000Z" });
  expect(await asOf("2030-03-02", { cursor: first.nextCursor })).toMatchObject({
    items: [{ name: "owner" }],
    total: 3,
    nextCursor: null,
  });
  expect((await asOf("last week")).message).toMatch(/^at: /);
});
