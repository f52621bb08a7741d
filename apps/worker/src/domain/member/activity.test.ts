import { env } from "cloudflare:workers";
import { memberSorts, memberStatuses } from "@repo/contract";
import { expect, test } from "vitest";
import { markInactive } from "../../engine/activity.ts";
import { countingCalls } from "../../testing/d1.ts";
import { eventually } from "../../testing/mail.ts";
import { productKey } from "../../testing/product.ts";
import { addDepartment } from "../../testing/resources.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const day = 86_400_000;
const never = (role) => ({ role, lastActiveAt: 0 });
const list = async (team, input, as = team.owner) => (await team.call(as, "organization.listMembers", input)).body;
const names = ({ items, total }) => [...items.map(({ name }) => name), total];
const lastActive = async (team, person) => (await team.stored(person)).last_active_at;

test("use is recorded after the response, at most hourly, and told to admins alone", async () => {
  const team = await makeTeam({ owner: "owner", mia: never("member"), max: never("member"), sam: never("member") });
  await team.call(team.owner, "members.update", { userId: team.sam.userId, suspended: true });
  await team.rest(team.sam, "GET", "/me");
  await team.call(team.owner, "access.check", { userId: team.max.userId, permission: "member:read" });
  await team.rest(team.mia, "GET", "/me");
  await eventually(() => lastActive(team, team.mia)).toBeGreaterThan(0);
  expect([
    await lastActive(team, team.max),
    await lastActive(team, team.sam),
    (await team.stored(team.mia)).version,
  ]).toEqual([0, 0, 1]);

  const counting = countingCalls();
  await team.rest(team.mia, "GET", "/me", undefined, counting);
  expect(counting.calls).toHaveLength(1);
  await team.rest(productKey, "POST", "/check", { userId: team.max.userId, permission: "member:read" });
  await eventually(() => lastActive(team, team.max)).toBeGreaterThan(0);

  expect(
    (await list(team, { sort: "-lastActive" })).items.map(({ name, lastActiveAt }) => lastActiveAt && name),
  ).toEqual(["max", "mia", "owner", null]);
  expect((await list(team, {}, team.mia)).items.map(({ lastActiveAt }) => lastActiveAt)).toEqual(Array(4).fill(null));
  for (const input of [{ sort: "lastActive" }, { status: "inactive" }])
    expect((await list(team, input, team.mia)).code).toBe("FORBIDDEN");
});

test("each status finds its members, and its total follows them", async () => {
  const team = await makeTeam({
    owner: { role: "owner", twoFactor: true },
    mia: "member",
    max: "member",
    new: never("member"),
  });
  const found = async (status, more) => names(await list(team, { status, ...more }));
  await team.call(team.owner, "members.update", { userId: team.mia.userId, suspended: true });
  await team.call(team.owner, "organization.updateRole", {
    memberId: team.max.memberId,
    role: "admin",
    until: new Date(Date.now() + day).toISOString(),
  });
  await rows("update member set last_active_at = ? where id = ?", Date.now() - 91 * day, team.mia.memberId);
  await rows("update user set two_factor_enabled = 1 where id = ?", team.max.userId);
  await markInactive(env);
  expect([
    await found("suspended"),
    await found("temporary"),
    await found("inactive"),
    await found("no-two-factor"),
  ]).toEqual([
    ["mia", 1],
    ["max", 1],
    ["mia", "new", 2],
    ["mia", "new", 2],
  ]);
  expect([await found("inactive", { sort: "lastActive" }), await found("temporary", { role: "member" })]).toEqual([
    ["new", "mia", 2],
    [0],
  ]);

  await team.remove(team.mia);
  await team.changeRole(team.owner, team.max, "admin");
  await team.rest(team.new, "GET", "/me");
  await eventually(() => found("inactive")).toEqual([0]);
  expect([await found("suspended"), await found("temporary"), await found("no-two-factor")]).toEqual([
    [0],
    [0],
    ["new", 1],
  ]);
});

test("the sort and the statuses read a page's worth of rows, whether nearly everyone matches or nearly nobody", async () => {
  const team = await makeTeam({ owner: "owner" }, { fill: 2000 });
  const { body: department } = await team.call(team.owner, "departments.create", { name: "Nobody's" });
  const asked = [
    ...["lastActive", "-lastActive"].flatMap((sort) => [
      { sort },
      { sort, role: "owner" },
      { sort, departmentId: department.id },
      { sort, departmentId: "none" },
    ]),
    ...memberSorts.flatMap((sort) => memberStatuses.map((status) => ({ sort, status }))),
  ];
  for (const change of ["role = role", "is_active = 1, last_active_at = unixepoch() * 1000, has_two_factor = 1"]) {
    await rows(`update member set ${change} where organization_id = ?`, team.id);
    for (const input of asked) {
      const counting = countingCalls();
      await team.call(team.owner, "organization.listMembers", input, counting);
      const results = await env.DB.batch(counting.calls.flatMap(({ statements }) => statements));
      expect(
        results.reduce((sum, { meta }) => sum + meta.rows_read, 0),
        JSON.stringify(input),
      ).toBeLessThan(250);
    }
  }
});

test("the revision changes with what a page shows of the organization, and not with someone else's role", async () => {
  const team = await makeTeam();
  const seen = new Set();
  async function isNew() {
    const { revision } = await list(team, {}, team.admin);
    expect((await team.call(team.admin, "organization.get")).body.revision).toBe(revision);
    return seen.size < seen.add(revision).size;
  }
  await isNew();
  await team.changeRole(team.owner, team.member, "admin");
  expect(await isNew()).toBe(false);
  for (const change of [
    () => addDepartment(team),
    () => team.call(team.member, "requests.create", { role: "member", reason: "Less" }),
    () => team.changeRole(team.owner, team.admin, "member"),
  ]) {
    await change();
    expect(await isNew()).toBe(true);
  }
});
