import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { auth, browser, linksTo, newcomer, tokenIn } from "../../testing/accounts.ts";
import { colliding, failingCommit } from "../../testing/d1.ts";
import { keyOf } from "../../testing/integrations.ts";
import { accept, invite, pendingOf } from "../../testing/invitations.ts";
import { asProduct, place, productKey, setTerms } from "../../testing/product.ts";
import { send, verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const unique = () => crypto.randomUUID().slice(0, 13);
const create = (input, options) =>
  asProduct("POST", "/organizations", { name: unique(), ownerEmail: newcomer().email, ...input }, options);
const list = async (query) => (await asProduct("GET", `/organizations?${new URLSearchParams(query)}`)).body;

test("an owner with no account gets one, and a mail with which they set up their sign-in", async () => {
  const buyer = newcomer();
  const name = `Café ${unique()}`;
  const { body: created } = await create({ name, ownerEmail: buyer.email.toUpperCase(), seats: 5, externalId: name });
  expect(created).toMatchObject({
    slug: `cafe-${name.slice(5)}`,
    seats: 5,
    seatsUsed: 1,
    externalId: name,
    suspended: false,
  });

  const [link] = await linksTo(buyer, `${name} is ready for you on Rolecall`);
  const client = browser();
  expect(
    verdict(await client.auth("finish-sign-up", { token: tokenIn(link), password: buyer.password, name: "Bo" })),
  ).toBe("200");
  expect((await client.open(`/api/v1/organizations/${created.slug}/me`)).body).toMatchObject({
    role: "owner",
    user: { name: "Bo" },
  });
  expect((await browser().open(link)).headers.get("location")).toContain("/signin?");
  const trail = await rows("select action, via, actor_id from audit_entry where organization_id = ?", created.id);
  expect(trail).toEqual(
    ["organization.created", "team.member.added"].map((action) => ({ action, via: "product", actor_id: null })),
  );
});

test("a stranger who had signed up under the buyer's address gets nothing", async () => {
  const stranger = newcomer();
  await auth("sign-up/email", stranger);
  const { body } = await create({ ownerEmail: stranger.email });
  const [link] = await linksTo(stranger, `${body.name} is ready for you on Rolecall`);
  expect(await rows("select 1 from user where email = ? and name = ?", stranger.email, stranger.name)).toEqual([]);
  await browser().auth("finish-sign-up", { token: tokenIn(link), password: "the buyer's own" });
  expect(verdict(await auth("sign-in/email", stranger))).toBe("401 INVALID_EMAIL_OR_PASSWORD");
});

test("an owner who has an account keeps it", async () => {
  const { member } = await makeTeam();
  const { body } = await create({ ownerEmail: member.email });
  expect((await send(`/api/v1/organizations/${body.id}/me`, { as: member })).body.role).toBe("owner");
  expect(await linksTo(member, `${body.name} is ready for you on Rolecall`)).toEqual([
    `http://localhost/?organization=${body.slug}`,
  ]);
});

test("one externalId is one organization, even at once; one new owner is one account; one name gives several slugs", async () => {
  const input = { name: unique(), ownerEmail: newcomer().email };
  const atOnce = colliding(5);
  const answers = await Promise.all(
    ["a", "a", "a", "b", "c"].map((order) => create({ ...input, externalId: input.name + order }, atOnce)),
  );
  expect(answers.map(verdict)).toEqual(Array(5).fill("200"));
  expect(new Set(answers.slice(0, 3).map(({ body }) => body.id)).size).toBe(1);
  expect([...new Set(answers.map(({ body }) => body.slug))].sort()).toEqual(
    ["", "-2", "-3"].map((suffix) => input.name + suffix),
  );
  expect(
    await rows("select 1 from user join member on user_id = user.id where email = ?", input.ownerEmail),
  ).toHaveLength(3);
});

test("a creation that is refused or fails leaves no account", async () => {
  const [team, { email: ownerEmail }] = [await makeTeam(), newcomer()];
  expect(verdict(await create({ ownerEmail, slug: team.slug }))).toBe("409 SLUG_TAKEN");
  expect(verdict(await create({ ownerEmail }, failingCommit()))).toBe("500 INTERNAL_SERVER_ERROR");
  for (const seats of [0, 1.5, "3"]) expect(verdict(await create({ ownerEmail, seats }))).toBe("400 BAD_REQUEST");
  expect(await rows("select 1 from user where email = ?", ownerEmail)).toEqual([]);
  expect((await create({ name: "株式会社" })).body.slug).toMatch(/^team/);
});

test("the list pages, and finds by name, externalId or a member's address", async () => {
  const stem = unique();
  const { email: ownerEmail } = newcomer();
  for (const letter of "abc")
    await create({ name: `${stem} ${letter}%`, externalId: stem + letter, ...(letter === "b" && { ownerEmail }) });
  const ids = ({ items }) => items.map(({ externalId }) => externalId.at(-1)).join("");
  const first = await list({ search: stem.toUpperCase(), limit: 2 });
  expect([ids(first), ids(await list({ search: stem, cursor: first.nextCursor }))]).toEqual(["ab", "c"]);
  expect([ids(await list({ externalId: `${stem}c` })), ids(await list({ search: ownerEmail }))]).toEqual(["c", "b"]);
  expect((await list({ search: "%%" })).items).toEqual([]);
  expect(verdict(await asProduct("GET", "/organizations"))).toBe("200");
});

test("an externalId names one living organization", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  expect(verdict(await setTerms(team, { externalId: team.id }))).toBe("200");
  expect(verdict(await setTerms(other, { externalId: team.id }))).toBe("409 EXTERNAL_ID_TAKEN");
  await team.rest(productKey, "DELETE", "");
  expect(verdict(await setTerms(team, { seats: 3 }))).toBe("404 ORGANIZATION_NOT_FOUND");
  expect(verdict(await setTerms(other, { externalId: team.id }))).toBe("200");
});

test("a suspended organization keeps out its members, their keys and newcomers, until it is restored", async () => {
  const [team, { owner: invited }] = [await makeTeam(), await makeTeam()];
  const [key, invitationId] = [await keyOf(team, team.owner), await invite(team, team.owner, invited)];
  expect((await setTerms(team, { suspended: true })).body.suspended).toBe(true);
  for (const as of [team.owner, key])
    expect(verdict(await team.rest(as, "GET", "/me"))).toBe("403 ORGANIZATION_SUSPENDED");
  expect(verdict(await accept(invited, invitationId))).toBe("403 ORGANIZATION_SUSPENDED");
  const question = { userId: team.owner.userId, permission: "member:read" };
  expect((await team.rest(productKey, "POST", "/check", question)).body).toEqual({
    allowed: false,
    reason: "organization_suspended",
  });
  await setTerms(team, { suspended: false });
  expect(verdict(await accept(invited, invitationId))).toBe("200");
});

test("the product adds, changes and rescues, but never leaves an organization without an owner", async () => {
  const [team, { member: outsider }] = [await makeTeam(), await makeTeam()];
  await invite(team, team.owner, outsider);
  expect((await place(team, outsider, "admin")).body).toMatchObject({ userId: outsider.userId, role: "admin" });
  expect(await pendingOf(team)).toEqual([]);
  expect(verdict(await place(team, team.owner, "member"))).toBe("409 LAST_OWNER");
  expect(verdict(await team.rest(productKey, "DELETE", `/members/${team.owner.userId}`))).toBe("409 LAST_OWNER");
  expect((await place(team, team.member, "owner")).body.role).toBe("owner");
  expect(verdict(await place(team, team.owner, "member"))).toBe("200");
  expect(verdict(await place(team, { userId: "nobody" }, "member"))).toBe("404 USER_NOT_FOUND");
  expect(verdict(await place(team, (await makeTeam()).owner, "viewer"))).toBe("400 INVALID_ROLE");
});

test("during a rotation each key of the list works, and nothing else does", async () => {
  const options = { env: { ...env, ROLECALL_PRODUCT_KEY: "rcp_new, rcp_old,rcp_," } };
  const tokens = ["rcp_new", "rcp_old", "rcp_", "rcp_for-tests", "rcp_new,rcp_old"];
  const answers = await Promise.all(
    tokens.map((token) => asProduct("GET", "/webhooks", undefined, { ...options, as: { token } })),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 401, 401, 401]);
});

test("several members can be named by user id", async () => {
  const team = await makeTeam();
  const change = (named) => team.rest(productKey, "POST", "/role-changes", { role: "admin", ...named });
  expect((await change({ userIds: [team.member.userId] })).body.changed).toBe(1);
  expect((await change({ userIds: [team.owner.userId] })).body.data.refused).toMatchObject([
    { userId: team.owner.userId, code: "OWNER_IMMUTABLE" },
  ]);
  for (const named of [{}, { userIds: ["a"], memberIds: ["b"] }])
    expect(verdict(await change(named))).toBe("400 BAD_REQUEST");
});
