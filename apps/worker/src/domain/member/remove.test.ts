import { expect, test } from "vitest";
import { accept, invite } from "../../testing/invitations.ts";
import { mailTo, settled } from "../../testing/mail.ts";
import { verdict } from "../../testing/requests.ts";
import { makeTeam } from "../../testing/team.ts";

const people = { owner: "owner", admin: "admin", otherAdmin: "admin", billing: "billing", member: "member" };

test.for([
  ["admins", "owner", "403 OWNER_IMMUTABLE"],
  ["admins", "admin", "403 SELF_CHANGE"],
  ["admins", "billing", "403 ROLE_ABOVE_YOURS"],
  ["ranked", "otherAdmin", "403 ROLE_ABOVE_YOURS"],
  ["owners", "member", "403 FORBIDDEN"],
])("under %s an admin cannot remove %s, and the row says so", async ([rolePolicy, target, expected]) => {
  const team = await makeTeam(people, { rolePolicy });
  const path = `/members/${team[target].userId}`;
  expect(verdict(await team.rest(team.admin, "DELETE", path))).toBe(expected);
  expect((await team.rest(team.admin, "GET", path)).body.can.remove).toBe(false);
});

test("another organization's member is not found", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  expect(verdict(await team.rest(team.owner, "DELETE", `/members/${other.member.userId}`))).toBe(
    "404 MEMBER_NOT_FOUND",
  );
  expect(await other.stored(other.member)).toBeDefined();
});

test("removal ends access at once, tells the person, and does not stop them being invited back", async () => {
  const team = await makeTeam();
  await team.rest(team.admin, "DELETE", `/members/${team.member.userId}`, { reason: "Contract ended" });
  expect(verdict(await team.call(team.member, "organization.listMembers"))).toBe("403 NOT_A_MEMBER");
  expect((await team.call(team.admin, "organization.listMembers")).body.total).toBe(2);
  expect(await team.entries()).toMatchObject([
    { target_name: "member", before: { role: "member" }, after: null, reason: "Contract ended" },
  ]);
  await settled(team);
  const [mail] = await mailTo(team.member);
  expect(mail.subject).toContain("admin removed you");
  expect(mail.text).not.toContain("http");
  expect(verdict(await accept(team.member, await invite(team, team.admin, team.member)))).toBe("200");
});
