import { expect, test } from "vitest";
import { inMinutes, stopClockAt } from "../../testing/clock.ts";
import { countingCalls } from "../../testing/d1.ts";
import { jwtOf, keyOf } from "../../testing/integrations.ts";
import { eventually } from "../../testing/mail.ts";
import { place, productKey, setTerms } from "../../testing/product.ts";
import { send, verdict } from "../../testing/requests.ts";
import { addTreasury, grant } from "../../testing/resources.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const me = (as, options) => send("/api/v1/me", { as, ...options });
const day = 24 * 60 * 60 * 1000;

test("~/me gives the person, the organization, the role and every permission, in one D1 call", async () => {
  const team = await makeTeam(undefined, { name: "Acme" });
  await addTreasury(team);
  await grant(team, team.member, "clerk");
  await setTerms(team, { externalId: team.id });
  for (const as of [team.member, await jwtOf(team.member)]) {
    await team.rest(as, "GET", "/me");
    const counted = countingCalls();
    expect((await team.rest(as, "GET", "/me", undefined, counted)).body).toEqual({
      user: { id: team.member.userId, name: "member", email: team.member.email, language: null },
      organization: { id: team.id, slug: team.slug, name: "Acme", externalId: team.id },
      role: "member",
      permissions: ["member:read", "resource:read", "resource:use", "treasury:view"],
    });
    expect(counted.calls).toHaveLength(1);
  }
});

test("/me lists the organizations that the person may enter, and a key only its own", async () => {
  const [team, other, suspended, left] = [await makeTeam(), await makeTeam(), await makeTeam(), await makeTeam()];
  for (const each of [other, suspended, left]) await place(each, team.admin, "member");
  await setTerms(suspended, { suspended: true });
  await left.call(left.owner, "members.update", { userId: team.admin.userId, suspended: true });

  const counted = countingCalls();
  const roles = async (as, options) =>
    Object.fromEntries((await me(as, options)).body.organizations.map(({ id, role }) => [id, role]));
  expect(await roles(team.admin, counted)).toEqual({ [team.id]: "admin", [other.id]: "member" });
  expect(counted.calls).toHaveLength(1);
  expect(await roles(await keyOf(team, team.admin))).toEqual({ [team.id]: "admin" });
  expect([verdict(await me()), verdict(await me(productKey))]).toEqual(["401 UNAUTHORIZED", "403 FORBIDDEN"]);
});

test("/me does not show a temporary role past its end", async () => {
  const team = await makeTeam();
  await team.call(team.owner, "organization.updateRole", {
    memberId: team.member.memberId,
    role: "admin",
    until: inMinutes(5),
  });
  stopClockAt(inMinutes(6));
  expect((await me(team.member)).body.organizations[0].role).toBe("member");
  expect((await team.rest(team.member, "GET", "/me")).body.role).toBe("member");
});

test.for(["/me", "/organizations/ID/me"])(
  "%s renews a session once a day, unless it was not to be remembered",
  async (path) => {
    const team = await makeTeam();
    const ask = async (cookie) =>
      (await send(`/api/v1${path.replace("ID", team.id)}`, { as: { cookie } })).headers.get("set-cookie");
    const daysLeft = async () =>
      Math.round(
        ((await rows("select expires_at from session where user_id = ?", team.member.userId))[0].expires_at -
          Date.now()) /
          day,
      );
    expect(await ask(team.member.cookie)).toBeNull();

    await rows("update session set expires_at = ? where user_id = ?", Date.now() + day, team.member.userId);
    expect(await ask(`${team.member.cookie}; better-auth.dont_remember=true`)).toBeNull();
    expect(await ask(team.member.cookie)).toBe(`${team.member.cookie}; Max-Age=604800; Path=/; HttpOnly; SameSite=Lax`);
    await eventually(daysLeft).toBe(7);
  },
);

test("a read-only key is refused where the product says that it is about to write", async () => {
  const team = await makeTeam();
  const as = await keyOf(team, team.admin, { readOnly: true });
  for (const path of ["/api/v1/me", `/api/v1/organizations/${team.id}/me`])
    expect([verdict(await send(path, { as })), verdict(await send(`${path}?intent=write`, { as }))]).toEqual([
      "200",
      "403 FORBIDDEN",
    ]);
});
