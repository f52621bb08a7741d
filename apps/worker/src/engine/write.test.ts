import { env } from "cloudflare:workers";
import { expect, test, vi } from "vitest";
import { beforeCommit, colliding, failingCommit, isCommit, watching } from "../testing/d1.ts";
import { verdict } from "../testing/requests.ts";
import { auditor, makeTeam, rows } from "../testing/team.ts";

const twoAdmins = { owner: "owner", ann: "admin", bob: "admin", member: "member" };

test("two admins who change one member at once both succeed, and each entry names the role it replaced", async () => {
  const team = await makeTeam(twoAdmins, { switchedOn: ["viewer"], customRoles: [auditor] });
  const together = colliding(2);

  const responses = await Promise.all([
    team.changeRole(team.ann, team.member, "viewer", together),
    team.changeRole(team.bob, team.member, "auditor", together),
  ]);

  expect(responses.map(({ body }) => body.changed)).toEqual([true, true]);
  const [first, second, ...more] = await team.entries();
  expect(more).toEqual([]);
  expect(first.before.role).toBe("member");
  expect(second.before).toEqual(first.after);
  expect(await team.stored(team.member)).toMatchObject({ role: second.after.role, version: 3 });
});

test("sixteen changes to one member at once leave an unbroken chain", async () => {
  const customRoles = Array.from({ length: 16 }, (_, n) => ({ ...auditor, key: `role-${n}`, label: `Role ${n}` }));
  const team = await makeTeam(undefined, { customRoles });
  const together = colliding(16);

  const responses = await Promise.all(
    customRoles.map(({ key }) => team.changeRole(team.admin, team.member, key, together)),
  );

  expect(responses.map(verdict)).toEqual(Array(16).fill("200"));
  const entries = await team.entries();
  expect(entries.map(({ seq }) => seq)).toEqual(customRoles.map((_, n) => n + 4));
  expect([...entries.map(({ before }) => before.role), (await team.stored(team.member)).role]).toEqual([
    "member",
    ...entries.map(({ after }) => after.role),
  ]);
});

test("of two admins who demote each other, exactly one succeeds", async () => {
  const team = await makeTeam(twoAdmins);
  const together = colliding(2);

  const responses = await Promise.all([
    team.changeRole(team.ann, team.bob, "member", together),
    team.changeRole(team.bob, team.ann, "member", together),
  ]);

  expect(responses.map(verdict).sort()).toEqual(["200", "403 FORBIDDEN"]);
  expect([(await team.stored(team.ann)).role, (await team.stored(team.bob)).role].sort()).toEqual(["admin", "member"]);
  expect((await team.entries()).map(({ action }) => action)).toEqual(["team.role.changed", "access.denied"]);
});

test.for([
  ["the caller is demoted", (team) => team.changeRole(team.owner, team.admin, "member"), "403 FORBIDDEN"],
  ["the caller is removed", (team) => team.remove(team.admin), "403 NOT_A_MEMBER"],
  ["the target is removed", (team) => team.remove(team.member), "400 MEMBER_NOT_FOUND"],
  [
    "the policy changes",
    (team) => rows("update organization set role_policy = 'owners', version = version + 1 where id = ?", team.id),
    "403 FORBIDDEN",
  ],
])("when %s between decision and commit, the change is judged again", async ([, interfere, expected]) => {
  const team = await makeTeam();
  const response = await team.changeRole(
    team.admin,
    team.member,
    "admin",
    beforeCommit(() => interfere(team)),
  );
  expect(verdict(response)).toBe(expected);
  expect((await team.stored(team.member))?.role).not.toBe("admin");
  expect((await team.entries()).filter(({ after }) => after?.role === "admin" && !after.code)).toEqual([]);
});

test("a failed write is a 500 without SQL that saves nothing, and trying again works", async () => {
  const team = await makeTeam();
  const before = await team.members();
  const logged = vi.spyOn(console, "error");

  const response = await team.changeRole(team.admin, team.member, "admin", failingCommit());

  expect(verdict(response)).toBe("500 INTERNAL_SERVER_ERROR");
  expect(response.text).not.toMatch(/constraint|sqlite|insert|D1_/i);
  expect(JSON.parse(logged.mock.calls[0][0])).toMatchObject({
    event: "request.failed",
    error: expect.stringContaining("constraint"),
  });
  expect(await team.members()).toEqual(before);
  expect(await team.entries()).toEqual([]);
  expect((await team.changeRole(team.admin, team.member, "admin")).body.changed).toBe(true);
});

test("a commit whose reply is lost is reported as saved, and is saved once", async () => {
  const team = await makeTeam();
  const losingReply = watching(async (call, forward) => {
    const result = await forward();
    if (isCommit(call)) throw new Error("Network connection lost.");
    return result;
  });
  expect((await team.changeRole(team.admin, team.member, "admin", losingReply)).body.changed).toBe(true);
  expect(await team.stored(team.member)).toMatchObject({ role: "admin", version: 2 });
  expect(await team.entries()).toHaveLength(1);
});

test("a write that collides every time ends as BUSY and has changed nothing", async () => {
  const team = await makeTeam();
  vi.spyOn(Math, "random").mockReturnValue(0);
  const alwaysStale = watching(async (call, forward) => {
    if (isCommit(call)) await rows("update member set version = version + 1 where id = ?", team.member.memberId);
    return forward();
  });
  const response = await team.changeRole(team.admin, team.member, "admin", alwaysStale);
  expect(verdict(response)).toBe("503 BUSY");
  expect(response.headers.get("retry-after")).toBe("1");
  expect(await team.stored(team.member)).toMatchObject({ role: "member" });
  expect(await team.entries()).toEqual([]);
});

test("a caller who has used up their writes gets 429, and others do not", async () => {
  const team = await makeTeam();
  const WRITE_LIMIT = { limit: async ({ key }) => ({ success: key !== team.admin.userId }) };
  const limited = { env: { ...env, WRITE_LIMIT } };
  const response = await team.changeRole(team.admin, team.member, "admin", limited);
  expect(verdict(response)).toBe("429 TOO_MANY_REQUESTS");
  expect(response.headers.get("retry-after")).toBe("10");
  expect(await team.entries()).toEqual([]);
  expect(verdict(await team.changeRole(team.owner, team.member, "admin", limited))).toBe("200");
});

test("an entry's time is never before the previous one's, even if the clock goes back", async () => {
  const team = await makeTeam();
  await team.changeRole(team.admin, team.member, "admin");
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() - 60_000 });
  await team.changeRole(team.admin, team.member, "member").finally(() => vi.useRealTimers());
  const [first, second] = await team.entries();
  expect(second.at).toBe(first.at);
});
