import { describe, expect, test } from "vitest";
import { inMinutes } from "../../testing/clock.ts";
import { beforeCommit, countingCalls, skipNotices, unfollowed } from "../../testing/d1.ts";
import { verdict } from "../../testing/requests.ts";
import { addResource, addRole, assign } from "../../testing/resources.ts";
import { makeTeam, rows, snapshot } from "../../testing/team.ts";

const people = { owner: "owner", admin: "admin", ana: "member", bo: "member" };
const idsOf = (...members) => members.map(({ memberId }) => memberId);
const promote = (team, members, options) =>
  team.call(team.admin, "bulk.changeRole", { memberIds: idsOf(...members), role: "admin" }, options);
const undo = (team, seq, more, as = team.owner) => team.call(as, "bulk.undo", { seq, ...more });
const rolesOf = (team, ...members) => Promise.all(members.map(async (member) => (await team.stored(member)).role));

describe("a bulk change", () => {
  test("changes and audits each member once, and leaves out those already so", async () => {
    const team = await makeTeam({ ...people, cy: "admin" });
    expect((await promote(team, [team.ana, team.bo, team.ana, team.cy])).body.changed).toBe(2);
    expect(await rolesOf(team, team.ana, team.bo)).toEqual(["admin", "admin"]);
    expect((await team.entries()).map(({ target_id }) => target_id)).toEqual([team.ana.userId, team.bo.userId]);
  });

  test("with a refused member changes nobody, and names each one and why", async () => {
    const [team, other] = [await makeTeam(people), await makeTeam()];
    const before = await team.members();
    const { body } = await promote(team, [team.ana, team.owner, team.admin, other.member]);
    expect(body.data.refused).toEqual([
      { memberId: team.owner.memberId, name: "owner", code: "OWNER_IMMUTABLE" },
      { memberId: team.admin.memberId, name: "admin", code: "SELF_CHANGE" },
      { memberId: other.member.memberId, name: null, code: "MEMBER_NOT_FOUND" },
    ]);
    expect(await team.members()).toEqual(before);
  });

  test("is recorded as a denial if any of its refusals is one", async () => {
    const team = await makeTeam(people);
    await promote(team, [{ memberId: "gone" }, team.owner]);
    expect(await team.entries()).toMatchObject([{ outcome: "denied", after: { code: "OWNER_IMMUTABLE" } }]);
  });

  test("is judged again if one of its members goes meanwhile", async () => {
    const team = await makeTeam(people);
    const answer = await promote(
      team,
      [team.ana, team.bo],
      beforeCommit(() => team.remove(team.bo)),
    );
    expect(verdict(answer)).toMatch("MEMBER_NOT_FOUND");
    expect(await rolesOf(team, team.ana)).toEqual(["member"]);
  });

  test("of 1,000 members takes at most 3 D1 calls and can be undone; 1,001 are refused", async () => {
    const team = await makeTeam({ owner: "owner" }, { fill: 1001 });
    const ids = (await team.members()).filter(({ role }) => role !== "owner").map(({ id }) => id);
    const role = await addRole(team, "Clerk");
    const change = (memberIds, options) => team.call(team.owner, "bulk.changeRole", { memberIds, role }, options);
    expect(verdict(await change(ids))).toBe("400 BAD_REQUEST");
    const counting = countingCalls();
    const { changed, seq } = (await change(ids.slice(1), unfollowed(counting))).body;
    expect(changed).toBe(1000);
    expect(counting.calls.length).toBeLessThanOrEqual(3);
    expect((await team.call(team.owner, "bulk.undo", { seq, wholeWrite: true }, unfollowed())).body.changed).toBe(1000);
    const removal = await team.call(team.owner, "bulk.remove", { memberIds: ids.slice(1) }, unfollowed());
    await skipNotices(team);
    expect([removal.body.changed, (await team.members()).length]).toEqual([1000, 2]);
  });
});

test("a preview tells the permissions and assignments at stake, and saves nothing", async () => {
  const team = await makeTeam(people);
  await addResource(team, { name: "Vault", adminOnly: true }, team.admin);
  const before = await snapshot(team);
  const input = { memberIds: idsOf(team.admin, team.ana), change: { role: "member" } };
  const { body } = await team.call(team.owner, "bulk.preview", input);
  expect(body).toMatchObject({
    changed: 1,
    gained: [],
    dropped: [{ name: "Vault", members: 1 }],
    refused: [],
  });
  expect(body.lost).toContainEqual({ name: "member:update", members: 1 });
  expect(await snapshot(team)).toEqual(before);
});

describe("an undo", () => {
  test("restores the role and the dropped assignments, as a new change with its reason", async () => {
    const team = await makeTeam(people);
    const resourceId = await addResource(team, { adminOnly: true }, team.admin);
    const { seq } = (await team.changeRole(team.owner, team.admin, "member")).body;
    expect((await undo(team, seq, { reason: "Wrong row" })).body.changed).toBe(1);
    expect(await rows("select user_id from assignment where resource_id = ?", resourceId)).toEqual([
      { user_id: team.admin.userId },
    ]);
    expect((await team.entries()).slice(-2)).toMatchObject([
      { action: "team.role.changed", after: { role: "admin" }, reason: "Wrong row" },
      { action: "resource.assigned" },
    ]);
  });

  test("is refused whole if the seat has been taken since", async () => {
    const team = await makeTeam({ ...people, cy: "admin" });
    const resourceId = await addResource(team, { kind: "license", seats: 1, adminOnly: true }, team.admin);
    const { seq } = (await team.changeRole(team.owner, team.admin, "member")).body;
    await assign(team, resourceId, team.cy);
    expect((await undo(team, seq)).status).toBe(409);
    expect(await rolesOf(team, team.admin)).toEqual(["member"]);
  });

  test("is refused after a later change, even one that led back to the same role", async () => {
    const team = await makeTeam(people);
    const { seq } = (await promote(team, [team.ana, team.bo])).body;
    await team.changeRole(team.owner, team.bo, "member");
    await team.changeRole(team.owner, team.bo, "admin");
    const { status, body } = await undo(team, seq, { wholeWrite: true });
    expect([status, body.data.refused]).toMatchObject([409, [{ name: "bo", code: "CHANGED_SINCE" }]]);
    expect(await rolesOf(team, team.ana, team.bo)).toEqual(["admin", "admin"]);
  });

  test("takes back one entry of a bulk change, or all of it, and only once", async () => {
    const team = await makeTeam(people);
    const departmentId = (await team.call(team.owner, "departments.create", { name: "Sales" })).body.id;
    const { seq } = (
      await team.call(team.owner, "bulk.setDepartment", { memberIds: idsOf(team.ana, team.bo), departmentId })
    ).body;
    expect((await undo(team, seq, { wholeWrite: true })).body.changed).toBe(2);
    expect((await team.stored(team.bo)).department_id).toBeNull();
    expect(verdict(await undo(team, seq))).toBe("409 CHANGED_SINCE");
    await undo(team, (await promote(team, [team.ana, team.bo])).body.seq);
    expect((await rolesOf(team, team.ana, team.bo)).sort()).toEqual(["admin", "member"]);
  });

  test("brings back the end time of a temporary role", async () => {
    const [team, until] = [await makeTeam(people), inMinutes(5)];
    await team.call(team.owner, "organization.updateRole", { memberId: team.ana.memberId, role: "admin", until });
    await undo(team, (await team.changeRole(team.owner, team.ana, "member")).body.seq);
    expect((await team.rest(team.owner, "GET", `/members/${team.ana.userId}`)).body).toMatchObject({
      role: "admin",
      until,
    });
  });

  test("follows the usual rules, and applies to role and department changes alone", async () => {
    const team = await makeTeam(people);
    const { seq } = (await promote(team, [team.ana])).body;
    expect(verdict(await undo(team, seq, {}, team.ana))).toMatch("SELF_CHANGE");
    await team.remove(team.bo);
    for (const other of [1, (await team.entries()).at(-1).seq, 9999])
      expect(verdict(await undo(team, other))).toMatch("NOT_UNDOABLE");
  });
});
