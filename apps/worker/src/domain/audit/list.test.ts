import { expect, test, vi } from "vitest";
import { verdict } from "../../testing/requests.ts";
import { auditor, makeTeam } from "../../testing/team.ts";

const seqs = ({ body }) => body.items.map(({ seq }) => seq);
const person = ({ userId, name, email }) => ({ userId, name, email });

test("entries come newest first, in pages, and filter by action, actor and target", async () => {
  const team = await makeTeam();
  await team.changeRole(team.member, team.admin, "member");
  await team.changeRole(team.admin, team.member, "admin");
  const list = (input) => team.call(team.owner, "audit.list", input);

  const first = await list({ limit: 3 });
  expect(seqs(first)).toEqual([5, 4, 3]);
  expect(first.body.items[0]).toMatchObject({
    at: expect.stringMatching(/Z$/),
    action: "team.role.changed",
    outcome: "success",
    actor: person(team.admin),
    target: person(team.member),
    before: { role: "member" },
    after: { role: "admin" },
    reason: null,
    via: "rpc",
  });
  expect((await list({ cursor: first.body.nextCursor })).body).toMatchObject({
    items: [{ seq: 2, actor: null, before: null }, { seq: 1 }],
    nextCursor: null,
  });
  expect(seqs(await list({ action: "access.denied" }))).toEqual([4]);
  expect(seqs(await list({ actorId: team.admin.userId }))).toEqual([5]);
  expect(seqs(await list({ targetId: team.admin.userId }))).toEqual([4, 2]);
});

test("from and to are inclusive, and a bare date is a whole day in UTC", async ({ onTestFinished }) => {
  onTestFinished(() => vi.useRealTimers());
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2030-03-01T12:00:00Z") });
  const team = await makeTeam();
  vi.setSystemTime(new Date("2030-03-02T23:30:00Z"));
  await team.changeRole(team.owner, team.member, "admin");
  vi.setSystemTime(new Date("2030-03-03T00:00:00Z"));
  await team.changeRole(team.owner, team.member, "member");
  const list = async (query) => seqs(await team.rest(team.owner, "GET", `/audit?${new URLSearchParams(query)}`));

  expect(await list({ from: "2030-03-02", to: "2030-03-02" })).toEqual([4]);
  expect(await list({ from: "2030-03-03T01:00:00+01:00" })).toEqual([5]);
  expect(await list({ to: "2030-03-01T12:00:00Z" })).toEqual([3, 2, 1]);
  expect(await list({ to: "2030-02-28" })).toEqual([]);
  expect(await list({ from: "2030-03-04" })).toEqual([]);
});

test("the trail takes audit:read, but anyone reads their own history", async () => {
  const team = await makeTeam({ owner: "owner", inspector: "auditor", member: "member" }, { customRoles: [auditor] });
  expect(seqs(await team.call(team.inspector, "audit.list"))).toEqual([3, 2, 1]);
  expect(verdict(await team.call(team.member, "audit.list"))).toBe("403 FORBIDDEN");
  expect(verdict(await team.call(team.member, "audit.list", { targetId: team.owner.userId }))).toBe("403 FORBIDDEN");
  expect(seqs(await team.call(team.member, "audit.list", { targetId: team.member.userId }))).toEqual([3]);
});

test.for([
  ["from=yesterday", "from"],
  ["to=2026-02-30", "to"],
  ["to=2026-02-01T10:00:00", "to"],
  ["from=2026-02-02&to=2026-02-01", "from"],
  ["cursor=MTIz", "cursor"],
  ["action=team.role.chnaged", "action"],
])("?%s gets a 400 that names %s", async ([query, field]) => {
  const team = await makeTeam();
  const { status, body } = await team.rest(team.owner, "GET", `/audit?${query}`);
  expect([status, body.data.problems[0].field]).toEqual([400, field]);
});
