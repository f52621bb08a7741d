import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { countingCalls } from "../../testing/d1.ts";
import { send, verdict } from "../../testing/requests.ts";
import { auditor, makeTeam } from "../../testing/team.ts";

const list = async (team, input, as = team.owner) => (await team.call(as, "organization.listMembers", input)).body;
const names = ({ items }) => items.map(({ name }) => name);

async function everyPage(team, input) {
  const pages = [await list(team, input)];
  while (pages.at(-1).nextCursor) pages.push(await list(team, { ...input, cursor: pages.at(-1).nextCursor }));
  return pages;
}

test.for([99, 100, 101, 1000])("each of %i members is reached once in every order", async (size) => {
  const team = await makeTeam({ owner: "owner" }, { fill: size - 1 });
  for (const sort of ["name", "joined"]) {
    const pages = await everyPage(team, { sort });
    const ids = pages.flatMap(({ items }) => items.map(({ id }) => id));
    expect(new Set(ids).size).toBe(size);
    expect(pages.map(({ total }) => total)).toEqual(Array(Math.ceil(size / 50)).fill(size));
    const reversed = await everyPage(team, { sort: `-${sort}`, limit: 200 });
    expect(reversed.flatMap(({ items }) => items.map(({ id }) => id))).toEqual(ids.toReversed());
  }
});

test("names sort without regard to case or accents, across pages and ties", async () => {
  const people = ["Zoe", "émile", "Eve", "Eve", "adam", "佐藤"].map((name, n) => [n, { role: "member", name }]);
  const team = await makeTeam({ owner: "owner", ...Object.fromEntries(people) });
  expect((await everyPage(team, { limit: 1 })).flatMap(names)).toEqual([
    "adam",
    "émile",
    "Eve",
    "Eve",
    "owner",
    "Zoe",
    "佐藤",
  ]);
});

test("search ignores case and accents, and takes every character literally", async () => {
  const address = `${crypto.randomUUID()}+tag.long@s.example.com`;
  const people = [
    "José Álvarez",
    "Иван",
    "100% Cotton",
    "snake_case",
    "Søren Groß",
    "مُحَمَّد",
    "がく",
    "かく",
    "O’Neil",
    "Mary Jane Example",
    "Müller",
    "Schroeder",
    "佐藤 花子",
    "فاطمة عبد الله",
  ];
  const team = await makeTeam({
    owner: { role: "owner", email: address },
    ...Object.fromEntries(people.map((name) => [name, "member"])),
  });
  const expected = {
    jose: ["José Álvarez"],
    "  JOSÉ   alv ": ["José Álvarez"],
    ИВАН: ["Иван"],
    "%": ["100% Cotton"],
    _: ["snake_case"],
    "+": ["owner"],
    "soren gross": ["Søren Groß"],
    محمد: ["مُحَمَّد"],
    ｶｸ: ["かく"],
    "Example, Mary": ["Mary Jane Example"],
    "mary example": ["Mary Jane Example"],
    "jane-mary": ["Mary Jane Example"],
    "mary alvarez": [],
    mueller: ["Müller"],
    Schröder: ["Schroeder"],
    佐藤花子: ["佐藤 花子"],
    "花子　佐藤": ["佐藤 花子"],
    "فاطمه عبدالله": ["فاطمة عبد الله"],
    かく: ["かく"],
    "o'neil": ["O’Neil"],
    [address.toUpperCase()]: ["owner"],
    "' or 1=1 --": [],
  };
  for (const [search, found] of Object.entries(expected)) {
    const page = await list(team, { search });
    expect({ search, found: names(page), total: page.total }).toEqual({ search, found, total: found.length });
  }
});

test.for(["name", "-name", "joined", "-joined"])(
  "a search has the same total on every page, sorted by %s",
  async (sort) => {
    const team = await makeTeam({ owner: "owner" }, { fill: 30 });
    const pages = await everyPage(team, { sort, search: "member 00001", limit: 3 });
    expect(pages.map(({ total }) => total)).toEqual([10, 10, 10, 10]);
  },
);

test("search follows a change of name", async () => {
  const team = await makeTeam({ owner: "owner", Before: "member" });
  expect(verdict(await send("/api/auth/update-user", { as: team.Before, body: { name: "Après" } }))).toBe("200");
  expect(names(await list(team, { search: "apres" }))).toEqual(["Après"]);
  expect(names(await list(team, { search: "before" }))).toEqual([]);
});

test("filters combine, and their totals follow a role change", async () => {
  const team = await makeTeam({
    owner: "owner",
    ann: { role: "admin", department: "Sales" },
    bob: { role: "member", department: "Sales" },
    cat: { role: "member", department: "Design" },
  });
  const sales = (await list(team, { search: "ann" })).items[0].department;
  expect(sales.name).toBe("Sales");
  const expectFound = async (filter, found) => {
    const page = await list(team, filter);
    expect([names(page), page.total]).toEqual([found, found.length]);
  };
  await expectFound({ role: "member" }, ["bob", "cat"]);
  await expectFound({ departmentId: sales.id }, ["ann", "bob"]);
  await expectFound({ departmentId: "none" }, ["owner"]);
  await expectFound({ role: "member", departmentId: sales.id }, ["bob"]);
  await expectFound({ role: "admin", search: "bob" }, []);
  await expectFound({ role: "unknown" }, []);

  await team.changeRole(team.owner, team.bob, "admin");
  await expectFound({ role: "member", departmentId: sales.id }, []);
  await expectFound({ role: "admin" }, ["ann", "bob"]);
  await expectFound({}, ["ann", "bob", "cat", "owner"]);
});

test("each row says what the caller may do to it", async () => {
  const team = await makeTeam({ owner: "owner", admin: "admin", billing: "billing", member: "member" });
  const changeable = async (as) =>
    (await list(team, {}, as)).items.filter(({ can }) => can.changeRole).map(({ name }) => name);
  expect(await changeable(team.owner)).toEqual(["admin", "billing", "member"]);
  expect(await changeable(team.admin)).toEqual(["member"]);
  expect(await changeable(team.member)).toEqual([]);
  expect((await list(team, {}, team.admin)).items).toMatchObject([
    { isSelf: true },
    { isSelf: false },
    { isSelf: false, blockedRoles: { billing: "ROLE_ABOVE_YOURS" } },
    { isSelf: false },
  ]);
});

test.for([
  ["limit=201", "limit"],
  ["limit=0", "limit"],
  ["limit=many", "limit"],
  ["sort=age", "sort"],
  ["cursor=nonsense", "cursor"],
  [`search=${"x".repeat(321)}`, "search"],
  ["serch=x", "serch"],
])("bad query %# gets a 400 that names it", async ([query, field]) => {
  const team = await makeTeam();
  const response = await team.rest(team.member, "GET", `/members?${query}`);
  expect(verdict(response)).toBe("400 BAD_REQUEST");
  expect(response.body.message).toContain(field);
});

test("a cursor does not carry over to another sort", async () => {
  const team = await makeTeam();
  const { nextCursor } = await list(team, { limit: 1 });
  expect((await list(team, { cursor: nextCursor, sort: "-name" })).message).toContain("cursor");
});

test("a page takes one D1 call, and reads about as many rows as it shows, whatever the sort and filter", async () => {
  const team = await makeTeam(undefined, { fill: 2000, customRoles: [auditor] });
  for (const filter of [
    {},
    { role: "member" },
    { role: "auditor" },
    { departmentId: "none" },
    { role: "admin", departmentId: "none" },
  ]) {
    for (const sort of ["name", "-name", "joined", "-joined"]) {
      const cursor = (await list(team, { ...filter, sort, limit: 200 })).nextCursor ?? undefined;
      const counting = countingCalls();
      await team.call(team.owner, "organization.listMembers", { ...filter, sort, cursor }, counting);
      expect(counting.calls).toHaveLength(1);
      const results = await env.DB.batch(counting.calls[0].statements);
      expect(
        results.reduce((sum, { meta }) => sum + meta.rows_read, 0),
        JSON.stringify([filter, sort]),
      ).toBeLessThan(250);
    }
  }
});
