import { expect, test, vi } from "vitest";
import { skipNotices, unfollowed, watching } from "../testing/d1.ts";
import { accept, invite, pendingOf } from "../testing/invitations.ts";
import { send, verdict } from "../testing/requests.ts";
import { makeTeam } from "../testing/team.ts";

vi.setConfig({ testTimeout: 180_000 });

const rounds = 50;
const lanes = 10;

/** Every D1 call waits up to 10 ms each way, so the requests interleave differently each round. */
const delayed = watching(async (_call, forward) => {
  await scheduler.wait(Math.random() * 10);
  return forward().finally(() => scheduler.wait(Math.random() * 10));
});
const slow = unfollowed(delayed);

const secured = { role: "admin", twoFactor: true };
const setRole = (team, as, target, role) => team.rest(as, "PATCH", `/members/${target.userId}/role`, { role }, slow);
const remove = (team, as, target) => team.rest(as, "DELETE", `/members/${target.userId}`, undefined, slow);
const transfer = (team, to) =>
  team.rest(team.a, "POST", "/transfer-ownership", { userId: to.userId, password: team.a.password }, slow);

/** Each outcome is the answers, then the roles left to a, b and c: what some one-at-a-time order would give. */
const races = {
  "two owners demote each other": {
    people: { a: "owner", b: "owner" },
    run: (team) => [setRole(team, team.a, team.b, "admin"), setRole(team, team.b, team.a, "admin")],
    outcomes: ["200, 403 OWNER_IMMUTABLE: owner admin", "403 OWNER_IMMUTABLE, 200: admin owner"],
  },
  "two owners remove each other": {
    people: { a: "owner", b: "owner" },
    run: (team) => [remove(team, team.a, team.b), remove(team, team.b, team.a)],
    outcomes: ["204, 403 NOT_A_MEMBER: owner gone", "403 NOT_A_MEMBER, 204: gone owner"],
  },
  "two admins demote each other": {
    people: { a: "owner", b: "admin", c: "admin" },
    run: (team) => [setRole(team, team.b, team.c, "member"), setRole(team, team.c, team.b, "member")],
    outcomes: ["200, 403 FORBIDDEN: owner admin member", "403 FORBIDDEN, 200: owner member admin"],
  },
  "an admin acts while being removed": {
    people: { a: "owner", b: "admin", c: "member" },
    run: (team) => [remove(team, team.a, team.b), setRole(team, team.b, team.c, "admin")],
    outcomes: ["204, 200: owner gone admin", "204, 403 NOT_A_MEMBER: owner gone member"],
    check: async (team) => expect((await team.entries()).at(-1).action).toBe("team.member.removed"),
  },
  "two transfers at once": {
    people: { a: "owner", b: secured, c: secured },
    run: (team) => [transfer(team, team.b), transfer(team, team.c)],
    outcomes: ["200, 403 FORBIDDEN: admin owner admin", "403 FORBIDDEN, 200: admin admin owner"],
  },
  "an account is deleted while ownership is transferred to it": {
    people: { a: "owner", b: secured },
    run: (team) => [
      transfer(team, team.b),
      send("/api/auth/delete-user", { as: team.b, body: { password: team.b.password }, ...slow }),
    ],
    outcomes: ["200, 409 LAST_OWNER: admin owner", "404 MEMBER_NOT_FOUND, 200: owner gone"],
  },
  "an admin leaves while being made an owner": {
    people: { a: "owner", b: "admin" },
    run: (team) => [setRole(team, team.a, team.b, "owner"), team.rest(team.b, "POST", "/leave", undefined, slow)],
    outcomes: ["200, 403 SELF_CHANGE: owner owner", "404 MEMBER_NOT_FOUND, 204: owner gone"],
  },
  "one invitation is accepted twice, then cancelled from a stale tab": {
    people: { a: "owner", b: null },
    prepare: (team) => invite(team, team.a, team.b),
    run: (team, id) => [accept(team.b, id, slow), accept(team.b, id, slow)],
    outcomes: ["200, 409 INVITATION_CLOSED: owner member", "409 INVITATION_CLOSED, 200: owner member"],
    check: async (team, invitationId) => {
      expect(verdict(await team.call(team.a, "invitations.cancel", { invitationId }))).toBe("409 INVITATION_CLOSED");
      expect((await team.entries()).map(({ action }) => action)).toEqual(["invitation.created", "team.member.added"]);
    },
  },
  "an invitation is accepted while its sender is removed": {
    people: { a: "owner", b: "admin", c: null },
    prepare: (team) => invite(team, team.b, team.c, "admin"),
    run: (team, id) => [remove(team, team.a, team.b), accept(team.c, id, slow)],
    outcomes: ["204, 200: owner gone admin", "204, 409 INVITATION_CLOSED: owner gone gone"],
  },
  "a role is deleted while it is being assigned": {
    people: { a: "owner", b: "admin", c: "member" },
    prepare: (team) => team.call(team.a, "roles.create", { label: "Temp", permissions: [] }, slow),
    run: (team) => [
      team.rest(team.a, "DELETE", "/roles/temp?replacement=member", undefined, slow),
      setRole(team, team.b, team.c, "temp"),
    ],
    outcomes: ["204, 200: owner admin member", "204, 400 INVALID_ROLE: owner admin member"],
  },
  "two admins invite one address": {
    people: { a: "owner", b: "admin" },
    run: (team) =>
      [team.a, team.b].map((as) =>
        team.call(as, "invitations.create", { emails: ["pat@example.com"], role: "member" }, slow),
      ),
    outcomes: ["200, 200: owner admin"],
    check: async (team) => expect(await pendingOf(team)).toHaveLength(1),
  },
};

test.for(Object.entries(races))(`%s, ${rounds} times`, async ([, { people, prepare, run, outcomes, check }]) => {
  async function round() {
    const team = await makeTeam(people);
    const prepared = await prepare?.(team);
    const answers = (await Promise.all(run(team, prepared))).map(verdict);
    const roles = await Promise.all(
      Object.keys(people).map(async (name) => (await team.stored(team[name]))?.role ?? "gone"),
    );
    expect(outcomes).toContain(`${answers.join(", ")}: ${roles.join(" ")}`);
    await check?.(team, prepared);
    await skipNotices(team);
  }
  for (let done = 0; done < rounds; done += lanes) await Promise.all(Array.from({ length: lanes }, round));
});
