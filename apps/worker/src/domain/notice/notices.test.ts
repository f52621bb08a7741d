import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { deliveriesOf, mailTo, settled } from "../../testing/mail.ts";
import { send, verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const people = { owner: "owner", ann: "admin", bob: "admin", mia: "member", max: "member" };
const unread = async (team, as) => (await team.call(as, "notices.unread")).body.unread;
const notices = async (team, as) => (await team.call(as, "notices.list")).body.items;

test("the affected person and the other admins are told; the actor and other members are not", async () => {
  const team = await makeTeam(people, { name: "Acme" });
  await team.call(team.ann, "organization.updateRole", {
    memberId: team.mia.memberId,
    role: "admin",
    reason: "Team lead",
  });
  await team.changeRole(team.max, team.mia, "member");
  await settled(team);

  const told = {};
  for (const name of Object.keys(people))
    told[name] = [await unread(team, team[name]), ...(await mailTo(team[name])).map(({ subject }) => subject)];
  const toAdmin = [1, "Acme: ann changed the role of mia"];
  expect(told).toEqual({ owner: toAdmin, bob: toAdmin, mia: [1, "Acme: ann changed your role"], ann: [0], max: [0] });
  const [{ text, html }] = await mailTo(team.mia);
  for (const part of [
    "Before: Member",
    "Now: Admin",
    "Reason: Team lead",
    `http://localhost/app/${team.slug}/members`,
  ]) {
    expect(text).toContain(part);
    expect(html).toContain(part);
  }
});

test("mail is in each recipient's language, and names stay text", async () => {
  const name = "<b>x</b>\r\nBcc: other@example.com";
  const team = await makeTeam({
    owner: { role: "owner", name },
    admin: "admin",
    member: { role: "member", language: "ar" },
  });
  expect(verdict(await send("/api/auth/update-user", { as: team.admin, body: { language: "de" } }))).toBe("200");
  await team.changeRole(team.owner, team.member, "admin");
  await settled(team);

  const [[arabic], [german]] = [await mailTo(team.member), await mailTo(team.admin)];
  expect(arabic.html).toContain('<html lang="ar" dir="rtl">');
  expect(arabic.text).toContain("مسؤول");
  expect(german.subject).toContain("Rolle");
  expect(german.subject).toContain("<b>x</b> Bcc: other@example.com");
  expect(german.html).not.toContain("<b>");
  expect(german.text).not.toMatch(/^Bcc/m);
});

test("an unknown language or a switch that is no boolean is refused by name", async () => {
  const team = await makeTeam();
  for (const body of [{ language: "tlh" }, { noticeMail: "no" }]) {
    const response = await send("/api/auth/update-user", { as: team.admin, body });
    expect([response.status, response.body.message]).toEqual([400, expect.stringContaining(Object.keys(body)[0])]);
  }
});

test("the switch stops mail about others, but neither notices nor mail about oneself", async () => {
  const team = await makeTeam(people);
  await send("/api/auth/update-user", { as: team.bob, body: { noticeMail: false } });
  await team.changeRole(team.owner, team.mia, "admin");
  await settled(team);
  expect([await unread(team, team.bob), await mailTo(team.bob)]).toEqual([1, []]);
  await team.changeRole(team.owner, team.bob, "member");
  await settled(team);
  expect(await mailTo(team.bob)).toHaveLength(1);
});

test("recipients follow current roles, and a demoted admin keeps only the notices about themselves", async () => {
  const team = await makeTeam(people);
  for (const [target, role] of [
    [team.mia, "admin"],
    [team.bob, "member"],
    [team.max, "admin"],
  ]) {
    await team.changeRole(team.owner, target, role);
    await settled(team);
  }
  const targets = async (as) => (await notices(team, as)).map(({ entry }) => entry.target.name);
  expect(await targets(team.mia)).toEqual(["max", "bob", "mia"]);
  expect(await targets(team.bob)).toEqual(["bob"]);
  expect(await unread(team, team.bob)).toBe(1);
  expect(await mailTo(team.bob)).toHaveLength(2);
});

test("marking read covers only the caller's notices, up to the given entry", async () => {
  const team = await makeTeam(people, { switchedOn: ["viewer"] });
  await team.changeRole(team.owner, team.mia, "viewer");
  await team.changeRole(team.owner, team.max, "viewer");
  await settled(team);
  await team.call(team.ann, "notices.markRead", { throughSeq: 6 });
  expect((await notices(team, team.ann)).map(({ read }) => read)).toEqual([false, true]);
  expect([await unread(team, team.ann), await unread(team, team.bob)]).toEqual([1, 2]);
});

test("entries saved in one write are one notice per admin", async () => {
  const team = await makeTeam(people);
  await rows(
    `insert into audit_entry (organization_id, seq, at, action, outcome, actor_id, actor_name, target_id, after, via, commit_id)
     select ?, 6 + key, ?, 'team.role.changed', 'success', ?, 'owner', value, '{"role":"member"}', 'rpc', 'one' from json_each(?)`,
    ...[team.id, Date.now(), team.owner.userId, JSON.stringify([team.mia.userId, team.max.userId])],
  );
  await env.FOLLOWER.getByName(team.id).nudge(team.id);
  await settled(team);
  expect(await notices(team, team.ann)).toMatchObject([{ people: 2 }]);
  expect((await mailTo(team.ann))[0].subject).toContain("owner changed the roles of 2 members");
  expect(await deliveriesOf(team)).toHaveLength(4);
});
