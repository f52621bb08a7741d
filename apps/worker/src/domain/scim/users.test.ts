import { expect, test } from "vitest";
import { beforeCommit, colliding, countingCalls } from "../../testing/d1.ts";
import { jwtOf, keyOf } from "../../testing/integrations.ts";
import { accept, invite, pendingOf } from "../../testing/invitations.ts";
import { eventually, mailTo, settled } from "../../testing/mail.ts";
import { setTerms, withQuotas } from "../../testing/product.ts";
import { verdict } from "../../testing/requests.ts";
import { enterpriseUrn, teamWithScim } from "../../testing/scim.ts";
import { demoProvider, signInBySso } from "../../testing/sso.ts";
import { rows, snapshot } from "../../testing/team.ts";

const outsider = () => ({ role: null, email: `${crypto.randomUUID()}@elsewhere.example` });
const log = async (team) => (await team.call(team.owner, "scim.listRequests", { problems: true })).body.items;

test("an address in a verified domain is a member at once, in its department, and gets a link to set the account up", async () => {
  const team = await teamWithScim();
  const email = team.at("pat");
  await team.provision(
    { email },
    {
      name: { givenName: "Pat", familyName: "Lee" },
      password: "placeholder",
      [enterpriseUrn]: { department: "Sales" },
    },
  );
  expect((await team.call(team.owner, "organization.listMembers", { search: "pat@" })).body.items).toMatchObject([
    { name: "Pat Lee", role: "member", department: { name: "Sales" } },
  ]);
  expect((await team.entries()).at(-3)).toMatchObject({ action: "team.member.added", via: "scim", actor_id: null });
  expect(JSON.stringify(await snapshot(team))).not.toContain("placeholder");
  await eventually(async () => JSON.stringify(await mailTo({ email }))).toContain("verify-email");
});

test("any other is invited, and its groups apply on acceptance", async () => {
  const team = await teamWithScim({ owner: "owner", guest: outsider() });
  const id = await team.provision(team.guest);
  const groupId = await team.push("Leads", id);
  await team.call(team.owner, "groups.update", { groupId, role: "admin" });
  expect(await team.stored(team.guest)).toBeUndefined();
  await accept(team.guest, (await pendingOf(team))[0].id);
  expect(await team.stored(team.guest)).toMatchObject({ role: "admin", own_role: "member", role_group_id: groupId });
  await team.setActive(id, false);
  expect((await team.stored(team.guest)).suspended).toBe(1);
});

test("an invitation follows the record's address, and ends with its deactivation or deletion", async () => {
  const team = await teamWithScim({ owner: "owner", guest: outsider() });
  const invited = async () => (await pendingOf(team)).map(({ email }) => email);
  const id = await team.provision({ email: "mistyped@elsewhere.example" });
  await team.patch(`/Users/${id}`, { op: "replace", path: "userName", value: team.guest.email });
  expect(await invited()).toEqual([team.guest.email]);
  await team.setActive(id, false);
  expect(await invited()).toEqual([]);
  expect(verdict(await accept(team.guest, await invite(team, team.owner, team.guest)))).toBe("403 DEPROVISIONED");
  await team.scim("DELETE", `/Users/${id}`);
  expect(await invited()).toEqual([]);
});

test("a member is adopted with their role, and the provider never changes their account", async () => {
  const team = await teamWithScim();
  const account = () => rows("select * from user where id = ?", team.admin.userId);
  const before = [await account(), await team.members()];
  const id = await team.provision({ email: team.admin.email.toUpperCase() }, { displayName: "Another name" });
  await team.scim("PUT", `/Users/${id}`, { userName: team.at("renamed"), password: "another password" });
  expect([await account(), await team.members()]).toEqual(before);
  await team.scim("DELETE", `/Users/${id}`);
  expect(await team.stored(team.admin)).toBeUndefined();
});

test("someone who is deactivated is refused on their next request, by cookie, JWT and key", async () => {
  const team = await teamWithScim(undefined, { rolePolicy: "owners" });
  const ways = [team.admin, await jwtOf(team.admin), await keyOf(team, team.admin)];
  const verdicts = () => Promise.all(ways.map(async (as) => verdict(await team.rest(as, "GET", "/members"))));
  const id = await team.provision(team.admin);
  await team.setActive(id, false);
  expect(await verdicts()).toEqual(Array(3).fill("403 SUSPENDED"));
  await team.scim("PUT", `/Users/${id}`, { userName: team.admin.email });
  expect(await verdicts()).toEqual(Array(3).fill("403 SUSPENDED"));
  await team.setActive(id, true);
  expect(await verdicts()).toEqual(Array(3).fill("200"));
});

test("a spent quota holds up no deactivation", async () => {
  const team = await teamWithScim();
  const id = await team.provision(team.admin);
  const spent = withQuotas({ changesPerDay: 1 });
  expect((await team.scim("POST", "/Users", { userName: team.at("pat") }, spent)).body.detail).toContain(
    "changesPerDay",
  );
  expect((await team.setActive(id, false, spent)).status).toBe(204);
});

test("single sign-on revives nobody, and takes someone who was renamed to their own account", async () => {
  const team = await teamWithScim();
  await team.call(team.owner, "sso.save", demoProvider);
  await team.provision({ email: team.at("gone") }, { active: false });
  expect((await signInBySso(team.at("gone"))).outcome).toBe("DEPROVISIONED");

  const id = await team.provision(team.member);
  await team.patch(`/Users/${id}`, { op: "replace", path: "userName", value: team.at("married") });
  const client = await signInBySso(team.at("married"));
  expect((await client.auth("get-session")).body.user.id).toBe(team.member.userId);
  await team.setActive(id, false);
  expect((await signInBySso(team.at("married"))).outcome).toBe("SUSPENDED");
  await team.scim("DELETE", `/Users/${id}`);
  for (const email of [team.member.email, team.at("married")])
    expect((await signInBySso(email)).outcome).toBe("REMOVED_BEFORE");
});

test("a rename gives the provider no way into an account outside its domains", async () => {
  const team = await teamWithScim({ owner: "owner", guest: { ...outsider(), role: "member" } });
  await team.call(team.owner, "sso.save", demoProvider);
  await team.patch(`/Users/${await team.provision(team.guest)}`, {
    op: "replace",
    path: "userName",
    value: team.at("mine"),
  });
  expect((await signInBySso(team.at("mine"))).outcome).toBe("ADDRESS_DISPUTED");
});

test.each([
  ["as its user name", (email) => ({ userName: email })],
  ["among its addresses", (email) => ({ userName: "new hire", emails: [{ value: email.toUpperCase() }] })],
])("a newcomer whose record has a renamed member's address %s does not get their account", async (_, recordWith) => {
  const team = await teamWithScim();
  await team.call(team.owner, "sso.save", demoProvider);
  await team.patch(`/Users/${await team.provision(team.admin)}`, {
    op: "replace",
    path: "userName",
    value: team.at("lee"),
  });
  expect((await signInBySso(team.admin.email)).outcome).toBe("signed in");
  await team.scim("POST", "/Users", recordWith(team.admin.email));
  expect((await signInBySso(team.admin.email)).outcome).toBe("ADDRESS_DISPUTED");
  const renamed = await signInBySso(team.at("lee"));
  expect((await renamed.auth("get-session")).body.user.id).toBe(team.admin.userId);
});

test("a department that is sent while someone is invited is theirs on acceptance", async () => {
  const team = await teamWithScim({ owner: "owner", guest: outsider() });
  const id = await team.provision(team.guest, { [enterpriseUrn]: { department: "Sales" } });
  await team.patch(`/Users/${id}`, { op: "replace", path: `${enterpriseUrn}:department`, value: "Legal" });
  await accept(team.guest, (await pendingOf(team))[0].id);
  const { body } = await team.call(team.owner, "members.get", { userId: team.guest.userId });
  expect(body.department.name).toBe("Legal");
});

test("a list has at most 100 values, whether sent at once or added to", async () => {
  const team = await teamWithScim();
  const path = `/Users/${await team.provision(team.member)}`;
  const numbers = (count, prefix) => Array.from({ length: count }, (_, index) => ({ value: `${prefix}${index}` }));
  const send = (op, value) => team.patch(path, { op, path: "phoneNumbers", value });
  expect((await send("add", numbers(100, "1"))).status).toBeLessThan(300);
  for (const refused of [await send("add", numbers(1, "2")), await send("remove", numbers(101, "3"))])
    expect(refused.body).toMatchObject({ status: "400", detail: "phoneNumbers can have 100 values." });
});

test("an owner is demoted in the same write, and the last is kept and told once", async () => {
  const team = await teamWithScim({ owner: "owner", second: "owner" });
  const [first, last] = [await team.provision(team.owner), await team.provision(team.second)];
  await team.setActive(first, false);
  expect(await team.stored(team.owner)).toMatchObject({ role: "member", suspended: 1 });
  expect((await team.call(team.second, "organization.get")).body.billingContact.userId).toBe(team.second.userId);

  for (const refused of [await team.setActive(last, false), await team.scim("DELETE", `/Users/${last}`)])
    expect(refused.body).toMatchObject({ status: "409", detail: expect.stringContaining("At least one owner") });
  expect((await team.scim("GET", `/Users/${last}`)).body.active).toBe(true);
  await settled(team);
  expect((await mailTo(team.second)).filter(({ subject }) => subject.includes("only owner"))).toHaveLength(1);
});

test("of two owners who are deactivated at once, one stays", async () => {
  const team = await teamWithScim({ owner: "owner", second: "owner" });
  const ids = [await team.provision(team.owner), await team.provision(team.second)];
  const together = colliding(2);
  const answers = await Promise.all(ids.map((id) => team.setActive(id, false, together)));
  expect(answers.map(({ status }) => status).sort()).toEqual([204, 409]);
});

test("a sync that says nothing new writes nothing, and undoes no suspension, removal or department set by hand", async () => {
  const team = await teamWithScim();
  const users = [team.admin, team.member].map(({ email }) => ({
    userName: email,
    active: true,
    [enterpriseUrn]: { department: "Sales" },
  }));
  const ids = [await team.provision(team.admin, users[0]), await team.provision(team.member, users[1])];
  const groupId = await team.push("Everyone", ...ids);
  await team.call(team.owner, "members.update", { userId: team.admin.userId, suspended: true, departmentId: null });
  await team.remove(team.member);
  await settled(team);
  const { calls, ...counted } = countingCalls();
  for (const [index, id] of ids.entries())
    expect((await team.scim("PUT", `/Users/${id}`, users[index], counted)).status).toBe(200);
  await team.scim(
    "PUT",
    `/Groups/${groupId}`,
    { displayName: "Everyone", members: ids.map((value) => ({ value })) },
    counted,
  );
  expect(calls.flatMap(({ sql }) => sql).filter((statement) => !statement.startsWith("select"))).toEqual([]);
});

test("someone who is hired again under a new record comes back without their old groups", async () => {
  const team = await teamWithScim();
  const emails = [{ value: team.member.email }];
  const old = await team.provision({ email: "first" }, { emails });
  await team.call(team.owner, "groups.update", { groupId: await team.push("Leads", old), role: "admin" });
  const twin = await team.provision({ email: "twin" }, { emails });
  await eventually(() => log(team)).toMatchObject([{ subject: "twin", status: 201, code: "ADDRESS_SHARED" }]);
  await team.scim("DELETE", `/Users/${twin}`);
  await team.setActive(old, false);
  await team.provision({ email: "second" }, { emails });
  await team.scim("DELETE", `/Users/${old}`);
  expect(await team.stored(team.member)).toMatchObject({ role: "member", suspended: 0, role_group_id: null });
});

test("of two identical creations at once, one is a duplicate, and two edits at once both hold", async () => {
  const team = await teamWithScim();
  const together = colliding(2);
  const answers = await Promise.all(
    [1, 2].map(() => team.scim("POST", "/Users", { userName: team.at("pat") }, together)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  const { id } = answers.find(({ status }) => status === 201).body;
  await team.setActive(
    id,
    false,
    beforeCommit(() => team.patch(`/Users/${id}`, { op: "add", path: "title", value: "Lead" })),
  );
  expect((await team.scim("GET", `/Users/${id}`)).body).toMatchObject({ active: false, title: "Lead" });
});

test("a full organization refuses a newcomer, stores nothing, and the log says why", async () => {
  const team = await teamWithScim();
  await setTerms(team, { seats: 3 });
  expect((await team.scim("POST", "/Users", { userName: team.at("pat") })).status).toBe(403);
  await team.provision({ email: "no address" });
  expect((await team.scim("GET", "/Users")).body.totalResults).toBe(1);
  await eventually(() => log(team)).toMatchObject([
    { code: "NO_ADDRESS" },
    { method: "POST", subject: team.at("pat"), code: "SEAT_LIMIT", token: "Okta" },
  ]);
});

test("a token is its organization's alone, outlives its maker, and stops even a write that is under way", async () => {
  const [team, other] = [await teamWithScim({ owner: "owner", second: "owner" }), await teamWithScim()];
  const id = await team.provision({ email: team.at("pat") });
  const groupId = await team.push("Leads", id);
  for (const path of [`/Users/${id}`, `/Groups/${groupId}`]) {
    for (const [method, body] of [
      ["GET"],
      ["DELETE"],
      ["PUT", { userName: "x", displayName: "x" }],
      ["PATCH", { Operations: [] }],
    ])
      expect((await other.scim(method, path, body)).status).toBe(404);
  }
  expect((await other.scim("GET", `/Users?filter=id eq "${id}"`)).body.totalResults).toBe(0);
  expect((await other.scim("POST", "/Groups", { displayName: "Ours", members: [{ value: id }] })).status).toBe(400);

  await team.call(team.second, "members.remove", { userId: team.owner.userId, password: team.second.password });
  const key = await keyOf(team, team.second);
  expect(verdict(await team.rest(key, "POST", "/scim-tokens", { name: "More" }))).toBe("403 FORBIDDEN");
  expect((await team.scim("GET", "/Users", undefined, { as: key })).status).toBe(401);
  expect((await team.scim("GET", "/Users")).status).toBe(200);
  const revoking = beforeCommit(() => team.call(team.second, "scim.revokeToken", { tokenId: team.tokenId }));
  expect((await team.setActive(id, false, revoking)).status).toBe(401);
  expect((await team.memberAt(team.at("pat"))).suspended).toBe(0);
});

test("a pushed group has no role until an owner gives it one, and is not edited by hand", async () => {
  const team = await teamWithScim();
  await team.rest(team.owner, "POST", "/groups", { name: "Leads", role: "admin" });
  const id = await team.provision(team.member);
  const groupId = await team.push("Leads", id);
  expect((await team.scim("GET", "/Groups")).body.totalResults).toBe(1);
  expect((await team.stored(team.member)).role).toBe("member");
  expect(verdict(await team.rest(team.admin, "PATCH", `/groups/${groupId}`, { role: "admin" }))).toBe("403 FORBIDDEN");
  for (const [method, path, body] of [
    ["PUT", `/members/${team.admin.userId}`],
    ["DELETE", `/members/${team.member.userId}`],
    ["PATCH", "", { name: "Mine" }],
  ])
    expect(verdict(await team.rest(team.owner, method, `/groups/${groupId}${path}`, body))).toBe(
      "409 MANAGED_BY_PROVIDER",
    );

  await team.rest(team.owner, "PATCH", `/groups/${groupId}`, { role: "admin" });
  await team.patch(`/Groups/${groupId}`, { op: "replace", path: "displayName", value: "Chiefs" });
  expect((await team.stored(team.member)).role).toBe("admin");
  await team.scim("DELETE", `/Groups/${groupId}`);
  expect((await team.stored(team.member)).role).toBe("member");
});

test("a member's own open request does not hold up the provider", async () => {
  const team = await teamWithScim();
  const [id, groupId] = [await team.provision(team.member), await team.push("Leads")];
  await team.call(team.owner, "groups.update", { groupId, role: "admin" });
  await team.call(team.member, "requests.create", { role: "admin", reason: "Please" });
  expect((await team.patch(`/Groups/${groupId}`, { op: "add", path: "members", value: [{ value: id }] })).status).toBe(
    204,
  );
  expect((await team.call(team.owner, "requests.list")).body.items).toEqual([]);
});
