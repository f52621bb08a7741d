import { describe, expect, test } from "vitest";
import { inMinutes, stopClockAt } from "../../testing/clock.ts";
import { beforeCommit, unfollowed } from "../../testing/d1.ts";
import { jwtOf, keyOf } from "../../testing/integrations.ts";
import { accept, invite } from "../../testing/invitations.ts";
import { rpc, send, verdict } from "../../testing/requests.ts";
import { addRole, ask } from "../../testing/resources.ts";
import { makeTeam } from "../../testing/team.ts";

const people = { owner: "owner", pat: "member", member: "member" };
const grantUntil = (team, role, until, as = team.owner, { memberId } = team.pat) =>
  team.call(as, "organization.updateRole", { memberId, role, until }, unfollowed());
const suspend = (team, { userId }, suspended = true, as = team.owner) =>
  team.call(as, "members.update", { userId, suspended });

/** Each answers whether Pat was treated as an admin. */
const waysIn = {
  oRPC: async (team) => (await team.changeRole(team.pat, team.member, "member")).status === 200,
  REST: async (team) => (await team.rest(team.pat, "GET", "/audit")).status === 200,
  "an API key": async (team) => (await team.rest(team.key, "GET", "/invitations")).status === 200,
  "a JWT": async (team) => (await team.rest(team.jwt, "GET", "/audit")).status === 200,
  "the check": async (team) => (await ask(team, team.pat, "member:update")).startsWith("+"),
  "Better Auth's write": async ({ id, pat, member }) => {
    const body = { organizationId: id, memberId: member.memberId, role: "member" };
    return (await send("/api/auth/organization/update-member-role", { as: pat, body })).status === 200;
  },
  "Better Auth's role": async ({ id, pat }) =>
    (await send(`/api/auth/organization/get-active-member-role?organizationId=${id}`, { as: pat })).body.role ===
    "admin",
  "Better Auth's list": async ({ id, pat }) =>
    (await send(`/api/auth/organization/list-members?organizationId=${id}`, { as: pat })).text.includes('"admin"'),
  "Better Auth's has-permission": async ({ id, pat }) => {
    const body = { organizationId: id, permissions: { member: ["update"] } };
    return (await send("/api/auth/organization/has-permission", { as: pat, body })).body.success === true;
  },
};

describe.each(Object.entries(waysIn))("by %s", (_, isAdmin) => {
  async function withAdmin(until) {
    const team = await makeTeam(people);
    await grantUntil(team, "admin", until);
    return { ...team, key: await keyOf(team, team.pat), jwt: await jwtOf(team.pat) };
  }

  test("a temporary admin is one until the last millisecond, and not on the first request after", async () => {
    const until = inMinutes(2);
    const team = await withAdmin(until);
    stopClockAt(Date.parse(until) - 1);
    expect(await isAdmin(team)).toBe(true);
    stopClockAt(until);
    expect(await isAdmin(team)).toBe(false);
  });

  test("a suspended admin is refused until restored", async () => {
    const team = await withAdmin();
    await suspend(team, team.pat);
    expect(await isAdmin(team)).toBe(false);
    await suspend(team, team.pat, false);
    expect(await isAdmin(team)).toBe(true);
  });
});

describe("a temporary role", () => {
  test("ends once, in an entry with no actor, however many requests find it over", async () => {
    const [team, until] = [await makeTeam(people), inMinutes(2)];
    expect((await grantUntil(team, "admin", until)).body.member).toMatchObject({
      until,
      earlierRole: { key: "member" },
    });
    stopClockAt(until);
    const lists = await Promise.all([1, 2, 3].map(() => team.rest(team.owner, "GET", "/members?role=admin")));
    expect(lists.map(({ body }) => body.total)).toEqual([0, 0, 0]);
    expect((await team.entries()).slice(1)).toMatchObject([
      { action: "team.role.changed", actor_id: null, before: { role: "admin" }, after: { role: "member" } },
    ]);
  });

  test("that ends between a decision and its commit stops the change", async () => {
    const [team, until] = [await makeTeam(people), inMinutes(2)];
    await grantUntil(team, "admin", until);
    const late = beforeCommit(() => {
      stopClockAt(until);
      return team.rest(team.owner, "GET", "/members");
    });
    expect(verdict(await team.call(team.pat, "members.remove", { userId: team.member.userId }, late))).toBe(
      "403 FORBIDDEN",
    );
  });

  test("is extended by a later end time, and made permanent by a change with none", async () => {
    const [team, later] = [await makeTeam(people), inMinutes(9)];
    await grantUntil(team, "admin", inMinutes(2));
    expect((await grantUntil(team, "admin", later)).body.member).toMatchObject({
      until: later,
      earlierRole: { key: "member" },
    });
    expect((await grantUntil(team, "admin")).body).toMatchObject({ changed: true, member: { until: null } });
    stopClockAt(later);
    expect(await waysIn.REST(team)).toBe(true);
  });

  test("is made permanent by giving the same global role", async () => {
    const team = await makeTeam(people);
    await grantUntil(team, "admin", inMinutes(2));
    await rpc("globalRoles.assign", { orgId: team.id, userId: team.pat.userId, role: "admin" }, { as: team.owner });
    expect((await team.stored(team.pat)).role_until).toBeNull();
  });

  test("that has ended is taken back before the account is deleted", async () => {
    const [team, until] = [await makeTeam(people), inMinutes(2)];
    await grantUntil(team, "admin", until);
    stopClockAt(until);
    await send("/api/auth/delete-user", { as: team.pat, body: { password: team.pat.password } });
    expect((await team.entries()).at(-1)).toMatchObject({ action: "team.member.left", before: { role: "member" } });
  });

  test("needs an end time in the future", async () => {
    const { status, body } = await grantUntil(await makeTeam(people), "admin", inMinutes(-1));
    expect([status, body.data.problems[0].field]).toEqual([400, "until"]);
  });

  test("keeps the earlier role in use", async () => {
    const team = await makeTeam(people);
    const key = await addRole(team, "Clerk");
    await grantUntil(team, key);
    await grantUntil(team, "admin", inMinutes(2));
    expect(verdict(await team.call(team.owner, "roles.delete", { key }))).toBe("409 ROLE_IN_USE");
  });

  test("of Admin cannot grant Admin, by a change or an invitation", async () => {
    const team = await makeTeam(people);
    await grantUntil(team, "admin", inMinutes(2));
    expect(verdict(await team.changeRole(team.pat, team.member, "admin"))).toBe("403 ROLE_ABOVE_YOURS");
    const invited = await team.call(team.pat, "invitations.create", { emails: ["a@example.com"], role: "admin" });
    expect(verdict(invited)).toBe("403 ROLE_ABOVE_YOURS");
  });
});

describe("suspension", () => {
  test("keeps the role, and is audited along with what the member then tries", async () => {
    const team = await makeTeam();
    expect((await suspend(team, team.admin)).body).toMatchObject({ role: "admin", suspended: true });
    await suspend(team, team.admin);
    expect(verdict(await suspend(team, team.admin, false, team.admin))).toBe("403 SUSPENDED");
    expect(await team.entries()).toMatchObject([{ action: "team.member.suspended" }, { outcome: "denied" }]);
  });

  test("takes the organization off Better Auth's list", async () => {
    const team = await makeTeam();
    await suspend(team, team.admin);
    expect((await send("/api/auth/organization/list", { as: team.admin })).body).toEqual([]);
  });

  test("is refused for an owner, oneself, and by a plain member", async () => {
    const team = await makeTeam();
    expect(verdict(await suspend(team, team.owner, true, team.admin))).toMatch("OWNER_IMMUTABLE");
    expect(verdict(await suspend(team, team.admin, true, team.admin))).toMatch("SELF_CHANGE");
    expect(verdict(await suspend(team, team.admin, true, team.member))).toBe("403 FORBIDDEN");
  });

  test("cancels the invitations that the member sent", async () => {
    const [team, { owner: guest }] = [await makeTeam(), await makeTeam()];
    const id = await invite(team, team.admin, guest);
    await suspend(team, team.admin);
    expect((await team.entries()).at(-1)).toMatchObject({
      action: "invitation.cancelled",
      before: { invitationId: id },
    });
    // While its sender is suspended it could not be accepted anyway.
    await suspend(team, team.admin, false);
    expect(verdict(await accept(guest, id))).toBe("409 INVITATION_CLOSED");
  });

  test("or a temporary role bars becoming an owner", async () => {
    const team = await makeTeam({ owner: "owner", pat: { role: "admin", twoFactor: true } });
    const transfer = () =>
      team.call(team.owner, "organization.transferOwnership", {
        userId: team.pat.userId,
        password: team.owner.password,
      });
    await suspend(team, team.pat);
    expect(verdict(await transfer())).toMatch("CANNOT_BE_OWNER");
    await suspend(team, team.pat, false);
    await grantUntil(team, "member");
    await grantUntil(team, "admin", inMinutes(2));
    expect(verdict(await transfer())).toMatch("CANNOT_BE_OWNER");
  });
});
