import { expect, test } from "vitest";
import { failingCommit } from "../../testing/d1.ts";
import { deliveriesOf, settled } from "../../testing/mail.ts";
import { asProduct, productKey } from "../../testing/product.ts";
import { rpc, send, verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const unique = () => crypto.randomUUID().replaceAll("-", "X");
const outcomes = (results) => results.map(({ outcome, code }) => code ?? outcome);
const sendUsers = async (users, more, options) =>
  outcomes((await asProduct("POST", "/imports/users", { users, ...more }, options)).body.results ?? []);

async function sendOrganization(organization) {
  const { body } = await asProduct("POST", "/imports/organizations", organization);
  return outcomes([body.organization, ...body.members]);
}

function source(...roles) {
  const users = roles.map(() => ({
    id: unique(),
    name: "Pat",
    email: `${crypto.randomUUID()}@example.com`,
    emailVerified: true,
  }));
  const members = roles.map((role, index) => ({
    id: unique(),
    userId: users[index].id,
    role,
    createdAt: "2020-01-02T03:04:05.000Z",
  }));
  return {
    users,
    organization: { id: unique(), name: "Moved", slug: `m-${crypto.randomUUID().slice(0, 8)}`, members },
  };
}

test("an organization comes with its ids, roles and dates, nobody is mailed, and a second run undoes nothing", async () => {
  const { users, organization } = source("owner", "admin", "member", "wizard");
  expect([await sendUsers(users, { dryRun: true }), await sendOrganization({ ...organization, dryRun: true })]).toEqual(
    [Array(4).fill("created"), ["created", "created", "created", "created", "INVALID_ROLE"]],
  );
  expect(await sendOrganization(organization)).toEqual(["NO_OWNER"]);
  expect(await sendUsers(users)).toEqual(Array(4).fill("created"));
  expect(await sendOrganization(organization)).toEqual(["created", "created", "created", "created", "INVALID_ROLE"]);
  await settled(organization);
  expect(await deliveriesOf(organization)).toEqual([]);

  const get = async (path) =>
    (await send(`/api/v1/organizations/${organization.id}${path}`, { as: productKey })).body.items;
  const held = (items) => items.map(({ userId, role }) => `${userId} ${role}`).sort();
  expect([held(await get("/members")), held(await get("/audit/members?at=2099-01-01"))]).toEqual(
    Array(2).fill(held(organization.members.slice(0, 3))),
  );
  expect(await rows("select created_at from member where id = ?", organization.members[0].id)).toEqual([
    { created_at: Date.parse("2020-01-02T03:04:05Z") },
  ]);

  await asProduct("DELETE", `/users/${users[2].id}`);
  await send(`/api/v1/organizations/${organization.id}/members/${users[1].id}`, { as: productKey, method: "DELETE" });
  expect(await sendUsers(users)).toEqual(["unchanged", "unchanged", "DELETED_SINCE", "unchanged"]);
  await sendOrganization(organization);
  expect(await get("/members")).toHaveLength(1);
});

test("nothing that is here already is taken over", async () => {
  const team = await makeTeam();
  const { users, organization } = source("owner", "member", "member", "member");
  const accounts = [{ providerId: "github", accountId: unique() }];
  expect(
    await sendUsers([
      { ...users[0], accounts },
      { ...users[1], accounts },
      { ...users[2], email: team.owner.email },
      { ...users[3], id: team.owner.userId },
    ]),
  ).toEqual(["created", "ACCOUNT_TAKEN", "EMAIL_TAKEN", "ID_TAKEN"]);
  for (const id of [team.id, team.slug, "product"])
    expect(await sendOrganization({ ...organization, id })).toEqual(["ID_TAKEN"]);
  expect(await sendOrganization({ ...organization, slug: team.slug })).toEqual(["SLUG_TAKEN"]);

  const id = `like-a-slug-${organization.slug}`;
  await sendOrganization({ ...organization, id });
  expect(verdict(await rpc("organization.create", { name: "Squatter", slug: id }, { as: team.owner }))).toBe(
    "409 SLUG_TAKEN",
  );
});

test("a batch that fails leaves nobody", async () => {
  const { users } = source("owner");
  await sendUsers(users, {}, failingCommit());
  expect(await rows("select 1 from user where id = ?", users[0].id)).toEqual([]);
});
