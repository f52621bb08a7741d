import { expect, test } from "vitest";
import { auth } from "../../testing/accounts.ts";
import { beforeCommit, failingCommit } from "../../testing/d1.ts";
import { accept, invite, stateOf } from "../../testing/invitations.ts";
import { rpc, send, verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const isSignedIn = async (as) => (await rpc("organization.list", undefined, { as })).status === 200;

test("deleting an account leaves every organization at once or not at all, and its entries stay readable", async () => {
  const [team, other] = [
    await makeTeam({ owner: "owner", admin: { role: "admin", twoFactor: true }, member: "member" }),
    await makeTeam(),
  ];
  await team.changeRole(team.admin, team.member, "admin");
  const invitation = await invite(other, other.owner, team.admin);
  const deleteAccount = (options) =>
    send("/api/auth/delete-user", { as: team.admin, body: { password: team.admin.password }, ...options });
  expect(verdict(await deleteAccount(failingCommit()))).toBe("500 INTERNAL_SERVER_ERROR");
  expect(await isSignedIn(team.admin)).toBe(true);

  expect((await deleteAccount(beforeCommit(() => accept(team.admin, invitation)))).body).toEqual({
    success: true,
    message: "User deleted",
  });

  expect(await rows("select id from user where id = ?", team.admin.userId)).toEqual([]);
  for (const left of [team, other])
    expect((await left.entries()).at(-1)).toMatchObject({ action: "team.member.left", target_name: "admin" });
  const { items } = (await team.call(team.owner, "audit.list", { action: "team.role.changed" })).body;
  expect(items).toMatchObject([{ actor: { name: "admin", email: team.admin.email } }]);
});

test("an owner's account cannot be deleted, and the answer points to a transfer", async () => {
  const [alone, shared] = [
    await makeTeam(undefined, { name: "Acme" }),
    await makeTeam({ owner: "owner", coOwner: "owner" }),
  ];
  expect((await auth("delete-user", {}, alone.owner)).body).toMatchObject({
    code: "LAST_OWNER",
    message: expect.stringMatching(/Transfer.*\(Acme\)/),
  });
  expect(verdict(await auth("delete-user", {}, shared.owner))).toBe("400 SELF_CHANGE");
  await alone.call(alone.owner, "organization.delete");
  expect(verdict(await auth("delete-user", {}, alone.owner))).toBe("200");
});

test("deleting an account takes the password or a recent sign-in", async () => {
  const { member } = await makeTeam();
  expect(verdict(await auth("delete-user", { password: "wrong" }, member))).toBe("403 REAUTHENTICATION_REQUIRED");
  await rows("update session set created_at = 0 where user_id = ?", member.userId);
  expect(verdict(await auth("delete-user", {}, member))).toBe("403 REAUTHENTICATION_REQUIRED");
});

test.for(
  Object.entries({
    accepted: (team, id) => accept(team.guest, id),
    declined: (team, id) => rpc("invitations.decline", { invitationId: id }, { as: team.guest }),
    pending: (team, id) => team.call(team.owner, "invitations.resend", { invitationId: id }),
  }),
)("an invitation stays %s if that happens while its sender's account is being deleted", async ([state, meanwhile]) => {
  const team = await makeTeam({ owner: "owner", admin: "admin", guest: null });
  const id = await invite(team, team.admin, team.guest);
  const options = beforeCommit(() => meanwhile(team, id));
  expect(verdict(await send("/api/auth/delete-user", { as: team.admin, body: {}, ...options }))).toBe("200");
  expect(await stateOf(id)).toBe(state);
  expect((await team.entries()).map(({ action }) => action)).not.toContain("invitation.cancelled");
});

test("someone whose account is deleted while they accept an invitation is told to sign in", async () => {
  const team = await makeTeam({ owner: "owner", guest: null });
  const id = await invite(team, team.owner, team.guest);
  const options = beforeCommit(() => auth("delete-user", {}, team.guest));
  expect(verdict(await accept(team.guest, id, options))).toBe("401 UNAUTHORIZED");
});
