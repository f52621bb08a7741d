import { expect, test } from "vitest";
import { auth, givePasskey } from "../../testing/accounts.ts";
import { beforeCommit, countingCalls } from "../../testing/d1.ts";
import { jwtOf, keyOf } from "../../testing/integrations.ts";
import { accept, invite } from "../../testing/invitations.ts";
import { send, verdict } from "../../testing/requests.ts";
import { ask } from "../../testing/resources.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const people = {
  owner: { role: "owner", twoFactor: true },
  second: "owner",
  admin: "admin",
  safe: { role: "admin", twoFactor: true },
};
const require2fa = (team, as = team.owner, options = {}) =>
  team.call(as, "organization.update", { requireTwoFactor: true }, options);
const refused = "403 TWO_FACTOR_SETUP_REQUIRED";

test("only an owner who has it on can require it, and can first see who lacks it", async () => {
  const team = await makeTeam(people);
  const lacking = (as) => team.call(as, "organization.listMembers", { status: "no-two-factor", limit: 1 });
  expect((await lacking(team.owner)).body).toMatchObject({ total: 2, items: [{ name: "admin" }] });
  expect(verdict(await lacking(team.safe))).toBe("403 FORBIDDEN");
  expect([verdict(await require2fa(team, team.safe)), verdict(await require2fa(team, team.second))]).toEqual([
    "403 FORBIDDEN",
    refused,
  ]);
  expect((await require2fa(team)).body.requireTwoFactor).toBe(true);
  expect((await team.entries()).at(-1)).toMatchObject({
    action: "organization.updated",
    after: { requireTwoFactor: true },
  });
});

test("a member without it is refused on every way in, in one D1 call, and only there", async () => {
  const [team, other] = [await makeTeam(people), await makeTeam()];
  await accept(team.admin, await invite(other, other.owner, team.admin));
  const [key, jwt] = [await keyOf(team, team.admin), await jwtOf(team.admin)];
  await require2fa(team);
  const counted = countingCalls();
  const answers = [
    await team.call(team.admin, "organization.get", {}, counted),
    await team.changeRole(team.admin, team.safe, "member"),
    await team.rest(key, "GET", "/members"),
    await team.rest(jwt, "GET", "/exports/members"),
    await team.rest(team.admin, "GET", "/live", undefined, { headers: { upgrade: "websocket" } }),
    await auth(
      "organization/has-permission",
      { organizationId: team.id, permissions: { member: ["read"] } },
      team.admin,
    ),
    await send(`/api/v1/team-members/${team.safe.memberId}`, { as: team.second, method: "DELETE" }),
  ];
  expect(answers.map(verdict)).toEqual(Array(7).fill(refused));
  expect(counted.calls).toHaveLength(1);
  expect(await ask(team, team.admin, "member:read")).toBe("two_factor_required");
  expect([
    verdict(await other.call(team.admin, "organization.get")),
    verdict(await team.call(team.safe, "organization.get")),
  ]).toEqual(["200", "200"]);
});

test("a write that is under way when it is required does not land", async () => {
  const team = await makeTeam(people);
  expect(
    verdict(
      await team.changeRole(
        team.admin,
        team.safe,
        "member",
        beforeCommit(() => require2fa(team)),
      ),
    ),
  ).toBe(refused);
});

test("an owner who turns theirs off meanwhile does not lock themselves out", async () => {
  const team = await makeTeam(people);
  const options = beforeCommit(() => rows("update user set two_factor_enabled = 0 where id = ?", team.owner.userId));
  expect(verdict(await require2fa(team, team.owner, options))).toBe(refused);
});

test("a passkey counts for the session that it began, and not for one begun by the password beside it", async () => {
  const team = await makeTeam(people);
  const key = await keyOf(team, team.admin);
  await givePasskey(team.admin);
  await require2fa(team);
  expect(verdict(await team.call(team.admin, "organization.get"))).toBe(refused);
  expect(verdict(await team.rest(key, "GET", "/members"))).toBe("200");
  await rows("update session set sign_in_method = 'verifying-passkey' where user_id = ?", team.admin.userId);
  expect(verdict(await team.call(team.admin, "organization.get"))).toBe("200");
  await rows("delete from passkey where user_id = ?", team.admin.userId);
  expect(verdict(await team.call(team.admin, "organization.get"))).toBe(refused);
});
