// Random filters and PATCH bodies, against answers that are worked out here apart from the server's code.

import { env } from "cloudflare:workers";
import { beforeAll, expect, test } from "vitest";
import { seeded } from "../../testing/model/random.ts";
import { enterpriseUrn, teamWithScim } from "../../testing/scim.ts";

const words = ["ann", "Ann", "ÄNNE", "bo", "o", "a%_", 'say "x"', "back\\slash", "😀b", "x y"];
const types = ["work", "home"];
const scalars = {
  title: (user) => user.title,
  "name.givenName": (user) => user.name?.givenName,
  [`${enterpriseUrn}:division`]: (user) => user[enterpriseUrn]?.division,
};
const tests = {
  eq: (have, want) => have === want,
  co: (have, want) => have.includes(want),
  sw: (have, want) => have.startsWith(want),
  ew: (have, want) => have.endsWith(want),
  gt: (have, want) => have > want,
  le: (have, want) => have <= want,
};

const anyCase = ({ pick }, text) => pick([text, text.toUpperCase(), text.toLowerCase()]);

function comparison(random, path, read) {
  const [op, word] = [random.pick([...Object.keys(tests), "ne", "pr"]), random.pick(words)];
  const passes = (have) =>
    have !== undefined && (op === "pr" || (tests[op] ?? tests.eq)(have.toLowerCase(), word.toLowerCase()));
  return {
    text: `${anyCase(random, path)} ${anyCase(random, op)} ${op === "pr" ? "" : JSON.stringify(word)}`,
    holds: (subject) => passes(read(subject)) !== (op === "ne"),
  };
}

function randomFilter(random, depth = 0) {
  const kind = random.pick(depth < 2 ? ["and", "or", "not", "scalar", "list", "active"] : ["scalar", "list"]);
  if (kind === "scalar") return comparison(random, ...random.pick(Object.entries(scalars)));
  if (kind === "active") return { text: "active eq false", holds: ({ active }) => !active };
  if (kind === "list") {
    const [type, inner] = [random.pick(types), comparison(random, "value", ({ value }) => value)];
    return {
      text: random.pick([`ims[type eq "${type}" and ${inner.text}]`, `ims[type eq "${type}"].${inner.text}`]),
      holds: ({ ims = [] }) => ims.some((each) => each.type === type && inner.holds(each)),
    };
  }
  const [one, other] = [randomFilter(random, depth + 1), randomFilter(random, depth + 1)];
  if (kind === "not") return { text: `not (${one.text})`, holds: (user) => !one.holds(user) };
  // Without brackets around an `and`, so that precedence is tried too.
  if (kind === "and")
    return { text: `${one.text} and ${other.text}`, holds: (user) => one.holds(user) && other.holds(user) };
  return { text: `(${one.text} or ${other.text})`, holds: (user) => one.holds(user) || other.holds(user) };
}

/** An operation, and what it does to `{ path: value }`. */
function randomOperation(random) {
  const path = random.pick([...Object.keys(scalars), ...types.map((type) => `ims[type eq "${type}"].value`)]);
  const [op, value] = [random.pick(["add", "replace", "remove"]), random.pick(words)];
  const written = path.includes("[") ? path : anyCase(random, path);
  const sent =
    op === "remove" ? { path: written } : random.pick([{ path: written, value }, { value: { [written]: value } }]);
  return { sent: { op: anyCase(random, op), ...sent }, effect: { [path]: op === "remove" ? undefined : value } };
}

const flattened = (user) =>
  Object.fromEntries([
    ...Object.entries(scalars).map(([path, read]) => [path, read(user)]),
    ...(user.ims ?? []).map(({ type, value }) => [`ims[type eq "${type}"].value`, value]),
  ]);

const scraps = [
  "(",
  ")",
  "[",
  "]",
  '"',
  "\\",
  " and ",
  " eq ",
  "null",
  ".",
  ":",
  "\0",
  "__proto__",
  "members",
  "meta.created",
  "groups",
  "1e999",
  "{}",
  "emails",
  " pr",
];

function mangled(random, text) {
  const at = Math.floor(random.next() * text.length);
  return (text.slice(0, at) + random.pick(scraps) + text.slice(at + Math.floor(random.next() * 8))).toWellFormed();
}

function junk(random, depth = 0) {
  const key = () =>
    random.pick([
      "value",
      "type",
      "primary",
      "__proto__",
      "constructor",
      "toString",
      "emails",
      "members",
      "name",
      "active",
      "displayName",
      enterpriseUrn,
    ]);
  const leaves = [null, true, 7, "", "\0", "\ud800", random.pick(words), [], {}];
  if (depth === 3 || random.chance(0.4)) return random.pick(leaves);
  const parts = [1, 2].map(() => junk(random, depth + 1));
  return random.chance(0.4) ? parts : Object.fromEntries(parts.map((part) => [key(), part]));
}

function expectNoFault({ status, body }, sent) {
  expect([200, 204, 400, 409], JSON.stringify(sent)).toContain(status);
  if (status >= 400)
    expect(body).toMatchObject({ status: String(status), scimType: expect.any(String), detail: expect.any(String) });
}

let team;
const users = [];
beforeAll(async () => {
  team = await teamWithScim();
  const random = seeded(1);
  const perhaps = () => (random.chance(0.8) ? random.pick(words) : undefined);
  for (let number = 0; number < 12; number++) {
    const ims = types.map((type) => ({ type, value: perhaps() })).filter(({ value }) => value);
    const user = {
      active: random.chance(0.7),
      title: perhaps(),
      name: { givenName: perhaps() },
      [enterpriseUrn]: { division: perhaps() },
      ims,
    };
    users.push({ ...user, id: await team.provision({ email: `user ${number}` }, user) });
  }
});

const search = (path, filter) => team.scim("GET", `${path}?${new URLSearchParams({ filter })}`);

test("a random filter finds exactly those that it matches, and a mangled one is answered or refused", async () => {
  const random = seeded(env.MODEL_SEED);
  for (let turn = 0; turn < 150; turn++) {
    const { text, holds } = randomFilter(random);
    const found = (await search("/Users", text)).body.Resources?.map(({ id }) => id);
    expect(found?.sort(), text).toEqual(
      users
        .filter(holds)
        .map(({ id }) => id)
        .sort(),
    );
    const broken = mangled(
      random,
      random.pick([text, 'members[value eq "x"] or displayName sw "a" or meta.created gt "2020-01-01T00:00:00Z"']),
    );
    expectNoFault(await search(random.pick(["/Users", "/Groups"]), broken), broken);
  }
});

test("a random PATCH does what it says, and a faulty one changes nothing", async () => {
  const random = seeded(env.MODEL_SEED);
  const [path, target] = [
    `/Users/${await team.provision({ email: "patched" })}`,
    `/Users/${await team.provision({ email: "junked" })}`,
  ];
  const group = `/Groups/${await team.push("Junked")}`;
  const read = async (resource) => (await team.scim("GET", resource)).body;
  const expected = {};
  for (let turn = 0; turn < 80; turn++) {
    const operations = [1, 2, 3].map(() => randomOperation(random));
    const sent = operations.map((operation) => operation.sent);
    const isFaulty = random.chance(0.2);
    await team.patch(path, ...sent, ...(isFaulty ? [{ op: "add", path: "active", value: "perhaps" }] : []));
    if (!isFaulty) Object.assign(expected, ...operations.map(({ effect }) => effect));
    expect(flattened(await read(path)), JSON.stringify(sent)).toEqual(expected);

    for (const resource of [target, group]) {
      const aim = random.pick([
        undefined,
        "members",
        "emails",
        "name",
        enterpriseUrn,
        'members[value eq "x"]',
        "emails[type pr]",
        junk(random),
        mangled(random, sent[0].path ?? "title"),
      ]);
      const operation = { op: random.pick(["add", "replace", "remove", junk(random)]), path: aim, value: junk(random) };
      expectNoFault(await team.patch(resource, operation), operation);
    }
  }
  expect(Object.keys(Object.prototype)).toEqual([]);
});
