import { expect, test } from "vitest";
import { colliding, failingCommit } from "../../testing/d1.ts";
import { accept, invite } from "../../testing/invitations.ts";
import { mailTo, settled } from "../../testing/mail.ts";
import { rpc, verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const freshSlug = () => `org-${crypto.randomUUID().slice(0, 8)}`;
const create = (as, slug, options) => rpc("organization.create", { name: " New ", slug }, { as, ...options });
const update = (team, as, body) => team.rest(as, "PATCH", "", body);

test("creating an organization makes its owner, roles and trail together, or nothing", async () => {
  const [{ member: founder }, slug] = [await makeTeam(), freshSlug()];
  expect(verdict(await create(founder, slug, failingCommit()))).toBe("500 INTERNAL_SERVER_ERROR");
  expect(await rows("select * from used_slug where slug = ?", slug)).toEqual([]);

  const { body } = await create(founder, slug.toUpperCase());

  expect(body).toMatchObject({
    name: "New",
    slug,
    rolePolicy: "admins",
    billingContact: { userId: founder.userId },
    caller: { role: "owner" },
  });
  const call = async (procedure) => (await rpc(procedure, { organizationId: slug }, { as: founder })).body;
  expect((await call("organization.listRoles")).items.map(({ key }) => key)).toEqual(["admin", "member"]);
  expect((await call("audit.list")).items).toMatchObject([
    { seq: 2, action: "team.member.added", after: { role: "owner", roleId: (await call("roles.list")).items[0].id } },
    { seq: 1, action: "organization.created" },
  ]);
});

test("an unverified account cannot create an organization", async () => {
  const { member } = await makeTeam();
  await rows("update user set email_verified = 0 where id = ?", member.userId);
  expect(verdict(await create(member, freshSlug()))).toBe("403 EMAIL_NOT_VERIFIED");
});

test.for(["", "a b", "-a", "a--b", "é", "x".repeat(65), crypto.randomUUID(), "0123456789abcdef0123456789abcdef"])(
  "bad slug %# is named",
  async (slug) => {
    const { status, body } = await create((await makeTeam()).owner, slug);
    expect([status, body.data.problems[0].field]).toEqual([400, "slug"]);
  },
);

test("a slug never goes to a second organization, and a former one still leads to the first", async () => {
  const [team, other, slug] = [await makeTeam(), await makeTeam(), freshSlug()];
  expect((await update(team, team.admin, { slug })).body.slug).toBe(slug);
  expect(verdict(await create(other.owner, team.slug))).toBe("409 SLUG_TAKEN");
  expect(verdict(await update(other, other.owner, { slug: team.slug }))).toBe("409 SLUG_TAKEN");
  await expect(rows("update organization set slug = ? where id = ?", team.slug, other.id)).rejects.toThrow(
    "never given",
  );
  expect((await rpc("organization.get", { organizationId: team.slug }, { as: team.member })).body.slug).toBe(slug);
  expect((await update(team, team.admin, { slug: team.slug })).body.slug).toBe(team.slug);
});

test("of two who create one slug at once, one succeeds", async () => {
  const [team, slug, together] = [await makeTeam(), freshSlug(), colliding(2)];
  const answers = await Promise.all([create(team.admin, slug, together), create(team.member, slug, together)]);
  expect(answers.map(verdict).sort()).toEqual(["200", "409 SLUG_TAKEN"]);
});

test("the role policy and billing contact are for owners; an entry holds only what changed", async () => {
  const team = await makeTeam({ owner: "owner", coOwner: "owner", admin: "admin" }, { name: "Old" });
  expect(verdict(await update(team, team.admin, { rolePolicy: "ranked" }))).toBe("403 FORBIDDEN");
  expect(verdict(await update(team, team.admin, { billingContactId: team.coOwner.userId }))).toBe("403 FORBIDDEN");
  expect(verdict(await update(team, team.owner, { billingContactId: team.admin.userId }))).toBe("400 NOT_AN_OWNER");
  expect(verdict(await update(team, team.admin, { name: "Old", rolePolicy: "admins" }))).toBe("200");

  const { body } = await update(team, team.owner, {
    name: "Old",
    rolePolicy: "owners",
    billingContactId: team.coOwner.userId,
  });

  expect(body).toMatchObject({ rolePolicy: "owners", billingContact: { name: "coOwner" } });
  const saved = (await team.entries()).filter(({ outcome }) => outcome === "success");
  expect(saved.map(({ before }) => before)).toEqual([
    { rolePolicy: "admins", billingContact: expect.objectContaining({ name: "owner" }) },
  ]);
});

test("deleting is for owners; it ends all access, keeps the trail and the slug, and tells the admins", async () => {
  const team = await makeTeam({
    owner: "owner",
    admin: "admin",
    member: { role: "member", department: "Sales" },
    guest: null,
  });
  const invitation = await invite(team, team.admin, team.guest);
  await settled(team);
  expect(verdict(await team.rest(team.admin, "DELETE", ""))).toBe("403 FORBIDDEN");

  expect(verdict(await team.rest(team.owner, "DELETE", ""))).toBe("204");

  expect(verdict(await team.call(team.owner, "organization.get"))).toBe("403 NOT_A_MEMBER");
  expect((await rpc("organization.list", undefined, { as: team.member })).body.items).toEqual([]);
  expect(verdict(await accept(team.guest, invitation))).toBe("400 INVITATION_NOT_FOUND");
  expect(verdict(await create(team.owner, team.slug))).toBe("409 SLUG_TAKEN");
  expect(await team.entries()).toHaveLength(3);
  await settled(team);
  expect((await mailTo(team.admin))[0].subject).toContain("owner deleted the organization");
});
