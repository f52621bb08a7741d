// What real providers send.

import { beforeAll, expect, test } from "vitest";
import { enterpriseUrn, teamWithScim } from "../../testing/scim.ts";

let team;
beforeAll(async () => {
  team = await teamWithScim();
});

const newUser = (more) => team.provision({ email: team.at(crypto.randomUUID()) }, more);
const read = async (path) => (await team.scim("GET", path)).body;
const found = async (path, filter) =>
  (await read(`${path}?${new URLSearchParams({ filter })}`)).Resources.map(({ id }) => id);
const listed = async (groupId) => (await read(`/Groups/${groupId}`)).members.map(({ value }) => value).sort();

async function patched(attributes, ...operations) {
  const id = await newUser(attributes);
  expect((await team.patch(`/Users/${id}`, ...operations)).text).toBe("");
  return read(`/Users/${id}`);
}

test("Entra: any case, booleans as text, Add on a single value, and a manager as a bare id", async () => {
  const user = await patched(
    { Title: "Junior" },
    { op: "Replace", path: "ACTIVE", value: "False" },
    { Op: "Add", Path: "title", Value: "Senior" },
    { op: "Add", path: `${enterpriseUrn}:manager`, value: "26118915" },
  );
  expect(user).toMatchObject({ active: false, title: "Senior", [enterpriseUrn]: { manager: { value: "26118915" } } });
  expect(user.schemas).toContain(enterpriseUrn);
});

test("Entra and Okta: no path, with dotted, filtered, nested and URN keys, and an extension that we lack", async () => {
  const value = {
    "name.givenName": "Kim",
    'phoneNumbers[type eq "mobile"].value': "555",
    [`${enterpriseUrn}:employeeNumber`]: 7,
    [enterpriseUrn]: { division: "North" },
    "urn:example:custom:2.0:User:tag": "x",
  };
  const foreign = { op: "add", path: "urn:example:custom:2.0:User:tag", value: "x" };
  expect(await patched({ name: { familyName: "Lee" } }, { op: "replace", value }, foreign)).toMatchObject({
    name: { givenName: "Kim", familyName: "Lee" },
    phoneNumbers: [{ type: "mobile", value: "555" }],
    [enterpriseUrn]: { employeeNumber: "7", division: "North" },
  });
});

test("Okta: a group's replace repeats its id, and keeps its members", async () => {
  const userId = await newUser();
  const id = await team.push("Before", userId);
  await team.patch(`/Groups/${id}`, { op: "replace", value: { id, displayName: "After" } });
  expect(await read(`/Groups/${id}`)).toMatchObject({ id, displayName: "After", members: [{ value: userId }] });
});

test("Entra: a work address is set where there is none, then replaced, and the others stay", async () => {
  const set = (op, value) => ({ op, path: 'emails[type eq "work"].value', value });
  const home = { type: "home", value: "kim@home.example" };
  const { emails } = await patched({ emails: [home] }, set("Replace", "a@work.example"), set("Add", "b@work.example"));
  expect(emails).toEqual([home, { type: "work", value: "b@work.example" }]);
});

test("Entra, Okta and authentik: members go by a list of values, by a filter, or all by an empty list", async () => {
  const ids = [await newUser(), await newUser(), await newUser()].sort();
  const id = await team.push("Shrinking", ...ids);
  const after = async (operation) => {
    await team.patch(`/Groups/${id}`, operation);
    return listed(id);
  };
  expect(await after({ op: "Remove", path: "members", value: [] })).toEqual(ids);
  expect(await after({ op: "replace", path: "members", value: [{ display: "No id" }] })).toEqual(ids);
  expect(await after({ op: "Remove", path: "members", value: [{ $ref: null, value: ids[0] }] })).toEqual(ids.slice(1));
  expect(await after({ op: "remove", path: `members[value eq "${ids[1]}"]` })).toEqual(ids.slice(2));
  expect(await after({ op: "replace", path: "members", value: [] })).toEqual([]);
  expect((await team.rest(team.owner, "GET", `/groups/${id}/members`)).body.total).toBe(0);
});

test("Entra: a userName that is no address, its lookups, and groups without members", async () => {
  const work = team.at("Emile");
  const id = await team.provision(
    { email: 'CORP\\Émile "E"' },
    { externalId: "Ext-1", displayName: "Émile", emails: [{ type: "work", value: work }] },
  );
  expect(await team.memberAt(work.toLowerCase())).toBeDefined();
  for (const filter of [
    String.raw`userName eq "corp\\\u00e9mile \"e\""`,
    'externalId eq "Ext-1" and displayName eq "ÉMILE"',
    `emails[type eq "work"].value eq "${work}"`,
    `emails[type eq "work" and value eq "${work}"]`,
  ])
    expect(await found("/Users", filter), filter).toEqual([id]);
  expect(await found("/Users", 'externalId eq "ext-1"')).toEqual([]);

  const groupId = await team.push("Équipe", id);
  expect(await found("/Groups", `displayName eq "équipe" and members[value eq "${id}"]`)).toEqual([groupId]);
  expect(await read(`/Groups/${groupId}?excludedAttributes=members`)).not.toHaveProperty("members");
  expect(await read(`/Users/${id}?attributes=emails.value`)).toEqual({
    schemas: expect.any(Array),
    id,
    emails: [{ value: work }],
  });
});

test("Okta: PUT for everything, a placeholder password, and pages that begin at 1", async () => {
  const userName = team.at("okta");
  const id = await team.provision({ email: userName }, { title: "Lead", password: "1mz050nq", groups: [] });
  const { body } = await team.scim("PUT", `/Users/${id}`, {
    id: "another",
    userName,
    active: false,
    password: "1mz050nq",
    meta: {},
  });
  expect(Object.keys(body)).toEqual(["schemas", "id", "userName", "active", "groups", "meta"]);
  expect([body.id, (await team.memberAt(userName)).suspended]).toEqual([id, 1]);

  await newUser();
  const all = (await read("/Users")).Resources;
  expect(await read("/Users?startIndex=2&count=1")).toMatchObject({
    totalResults: all.length,
    startIndex: 2,
    itemsPerPage: 1,
    Resources: [all[1]],
  });
  expect(await read("/Users?startIndex=0&count=-1")).toMatchObject({
    totalResults: all.length,
    startIndex: 1,
    Resources: [],
  });
});

test("all: an inactive user is listed with their groups, a duplicate is 409, and an empty group has members: []", async () => {
  const id = await team.provision({ email: team.at("leaver") });
  const groupId = await team.push("Kept", id);
  await team.setActive(id, false);
  expect(await found("/Users", `active eq false and groups.value eq "${groupId}"`)).toEqual([id]);
  expect(await listed(groupId)).toEqual([id]);
  for (const [path, body] of [
    ["/Users", { userName: team.at("LEAVER") }],
    ["/Groups", { displayName: "kept" }],
  ])
    expect((await team.scim("POST", path, body)).body).toMatchObject({ status: "409", scimType: "uniqueness" });
  const created = await team.scim("POST", "/Groups", { displayName: "Empty" });
  expect([created.body.members, created.headers.get("location")]).toEqual([[], created.body.meta.location]);
});

test("OneLogin: application/json is taken, and given if asked for", async () => {
  const headers = { "content-type": "application/json", accept: "application/json" };
  const answer = await team.scim("POST", "/Users", { userName: team.at("onelogin") }, { headers });
  expect([answer.status, answer.headers.get("content-type")]).toEqual([201, "application/json"]);
  expect((await team.scim("GET", "/Schemas")).headers.get("content-type")).toBe("application/scim+json");
});

test.for([
  ["POST", "/Users", "{", "400 invalidSyntax"],
  ["POST", "/Users", { displayName: "No userName" }, "400 invalidValue"],
  ["POST", "/Users", { userName: "x", title: "x".repeat(17_000) }, "400 invalidValue"],
  ["POST", "/Users", { userName: "x".repeat(300_000) }, "413 undefined"],
  ["GET", "/Users?filter=userName eq unquoted", undefined, "400 invalidFilter"],
  ["GET", `/Users?filter=${Array(26).fill("title pr").join(" or ")}`, undefined, "400 invalidFilter"],
  ["GET", `/Users?filter=${"(".repeat(5000)}`, undefined, "400 invalidFilter"],
  ["GET", "/Users?count=many", undefined, "400 invalidValue"],
  ["PATCH", "/Users/ID", { Operations: [{ op: "add", path: "__proto__.polluted", value: "x" }] }, "400 invalidPath"],
  ["PATCH", "/Users/ID", { Operations: [{ op: "replace", path: "id", value: "x" }] }, "400 mutability"],
  ["PATCH", "/Users/ID", { Operations: [{ op: "remove" }] }, "400 noTarget"],
  ["PATCH", "/Users/ID", { Operations: [{ op: "remove", path: "userName" }] }, "400 invalidValue"],
  ["DELETE", "/Users", undefined, "405 undefined"],
  ["GET", "/Me", undefined, "501 undefined"],
  ["GET", "/constructor", undefined, "404 undefined"],
])("case %#, a faulty %s, gets a SCIM error", async ([method, path, body, expected]) => {
  const answer = await team.scim(method, path.includes("ID") ? path.replace("ID", await newUser()) : path, body);
  expect(`${answer.body.status} ${answer.body.scimType}`).toBe(expected);
  expect(answer.body.detail).toBeTruthy();
});
