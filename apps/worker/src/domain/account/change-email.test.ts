import { expect, test } from "vitest";
import { auth, browser, credentialsOf, linksTo, newcomer, subjectsTo, tokenIn } from "../../testing/accounts.ts";
import { beforeCommit, colliding } from "../../testing/d1.ts";
import { accept, invite } from "../../testing/invitations.ts";
import { eventually } from "../../testing/mail.ts";
import { send, verdict } from "../../testing/requests.ts";
import { signInBySso, teamWithSso } from "../../testing/sso.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const subject = "Confirm your new email address";

async function ask(person, moved = newcomer()) {
  expect(verdict(await auth("change-email", { newEmail: moved.email, password: person.password }, person))).toBe("200");
  return { email: moved.email, token: tokenIn((await linksTo(moved, subject))[0]) };
}

const confirm = async (as, { token }, options) =>
  verdict(await send("/api/auth/confirm-email", { as, body: { token }, ...options }));

test("memberships stay, search follows, each trail records it, and no link to the old address works", async () => {
  const [team, other, third] = [await makeTeam(), await makeTeam(), await makeTeam()];
  const pat = team.member;
  await accept(pat, await invite(other, other.owner, pat));
  const invitationId = await invite(third, third.owner, pat);
  await auth("request-password-reset", { email: pat.email });
  const [resetLink] = await linksTo(pat, "Reset your password");

  const wanted = await ask(pat);
  expect(await browser({ as: pat }).signedInAs()).toBe(pat.email);
  expect([await confirm(pat, wanted), await confirm(pat, wanted)]).toEqual(["200", "400 INVALID_TOKEN"]);

  for (const each of [team, other]) {
    const found = async (search) => (await each.call(each.owner, "organization.listMembers", { search })).body.items;
    expect([await found(wanted.email), await found(pat.email)]).toMatchObject([[{ userId: pat.userId }], []]);
    expect((await each.entries()).at(-1)).toMatchObject({
      action: "team.member.email_changed",
      before: { email: pat.email },
      after: { email: wanted.email },
    });
    const { items } = (await each.call(each.owner, "audit.membersAsOf", { at: "2099-01-01" })).body;
    expect(items.find(({ userId }) => userId === pat.userId).email).toBe(wanted.email);
  }
  expect(verdict(await auth("reset-password", { token: tokenIn(resetLink), newPassword: "a new password" }))).toBe(
    "400 INVALID_TOKEN",
  );
  expect(verdict(await accept(pat, invitationId))).toBe("403 WRONG_RECIPIENT");
  expect(verdict(await auth("sign-in/email", credentialsOf(pat)))).toBe("401 INVALID_EMAIL_OR_PASSWORD");
  expect(verdict(await auth("sign-in/email", { email: wanted.email, password: pat.password }))).toBe("200");
  await eventually(() => subjectsTo(pat)).toEqual(
    expect.arrayContaining(["A change of your email address was requested", "Your email address was changed"]),
  );
});

test("the link works only with the account's own session, also through Better Auth's client", async () => {
  const { member, admin } = await makeTeam();
  const wanted = await ask(member);
  expect([await confirm(undefined, wanted), await confirm(admin, wanted)]).toEqual([
    "401 UNAUTHORIZED",
    "400 INVALID_TOKEN",
  ]);
  const own = browser({ as: member });
  await own.client.verifyEmail({ query: { token: wanted.token } });
  expect(await own.signedInAs()).toBe(wanted.email);
});

test("a later request withdraws the link, and so does a new password, even at the last moment", async () => {
  const { member } = await makeTeam();
  const [mistyped, wanted] = [await ask(member), await ask(member)];
  expect(await confirm(member, mistyped)).toBe("400 INVALID_TOKEN");
  const options = beforeCommit(() =>
    auth("set-password", { password: member.password, newPassword: "a new password" }, member),
  );
  expect(await confirm(member, wanted, options)).toBe("400 INVALID_TOKEN");
});

test("an address that has an account is not revealed, and gets no link", async () => {
  const { member, admin } = await makeTeam();
  expect(verdict(await auth("change-email", { newEmail: admin.email }, member))).toBe("200");
  await eventually(() => subjectsTo(admin)).toEqual(["You already have an account"]);
});

test("of two people who want one address at once, one gets it, and an unverified sign-up is no obstacle", async () => {
  const { member, admin } = await makeTeam();
  const squatter = newcomer();
  await auth("sign-up/email", squatter);
  const first = await ask(member, squatter);
  await ask(admin, squatter);
  const second = { token: tokenIn((await linksTo(squatter, subject, 2))[1]) };
  const options = colliding(2);
  expect((await Promise.all([confirm(member, first, options), confirm(admin, second, options)])).sort()).toEqual([
    "200",
    "409 EMAIL_TAKEN",
  ]);
});

test("an invitation is not accepted under an address that has just been given up", async () => {
  const team = await makeTeam({ owner: "owner", guest: null });
  const [id, wanted] = [await invite(team, team.owner, team.guest), await ask(team.guest)];
  expect(
    verdict(
      await accept(
        team.guest,
        id,
        beforeCommit(() => confirm(team.guest, wanted)),
      ),
    ),
  ).toBe("403 WRONG_RECIPIENT");
});

test("the sixth request in an hour is refused", async () => {
  const { member } = await makeTeam();
  const answers = [];
  for (let count = 0; count < 6; count++)
    answers.push((await auth("change-email", { newEmail: newcomer().email }, member)).status);
  expect(answers).toEqual([200, 200, 200, 200, 200, 429]);
});

test("whoever holds the link cannot confirm it by sending the person there, or under another address", async () => {
  const { member } = await makeTeam();
  const { token } = await ask(member);
  const headers = { "sec-fetch-dest": "document" };
  expect(verdict(await send(`/api/auth/verify-email?token=${token}`, { as: member, headers }))).toBe(
    "403 INVALID_ORIGIN",
  );
  expect(verdict(await auth("confirm-email", { token, email: "other@example.com" }, member))).toBe("400 INVALID_TOKEN");
  expect(await browser({ as: member }).signedInAs()).toBe(member.email);
});

test("a suspension is shed neither by a new address nor by deleting the account", async () => {
  const team = await teamWithSso();
  for (const { userId } of [team.admin, team.member])
    await team.call(team.owner, "members.update", { userId, suspended: true });
  expect(await confirm(team.admin, await ask(team.admin))).toBe("200");
  expect(verdict(await auth("delete-user", { password: team.member.password }, team.member))).toBe("200");
  for (const { email } of [team.admin, team.member]) expect((await signInBySso(email)).outcome).toBe("REMOVED_BEFORE");
});

test("nobody becomes a guest who is exempt from single sign-on by changing their address", async () => {
  const team = await teamWithSso();
  const askedEarlier = await ask(team.member);
  await signInBySso(team.owner.email);
  await rows("update organization set require_sso = 1 where id = ?", team.id);
  expect(await confirm(team.member, askedEarlier)).toBe("409 ADDRESS_HELD_BY_SSO");
  const outside = { newEmail: newcomer().email, password: team.member.password };
  expect(verdict(await auth("change-email", outside, team.member))).toBe("409 ADDRESS_HELD_BY_SSO");
  expect(await confirm(team.member, await ask(team.member, { email: team.at("married") }))).toBe("200");
  expect(await confirm(team.owner, await ask(team.owner))).toBe("200");
});
