import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { colord } from "colord";
import { expect, test } from "vitest";
import { prepareAssets } from "../assets.ts";
import { paths } from "../paths.ts";
import { folder } from "../testing/server.ts";
import { accentColors } from "./colors.ts";
import { writeFirstConfiguration } from "./init.ts";
import { noProduct, readProduct } from "./read.ts";
import { jsonSchema } from "./schema.ts";

function read(contents) {
  const home = folder();
  writeFileSync(
    join(home, "rolecall.config.json"),
    contents?.constructor === Object ? JSON.stringify(contents, null, 2) : contents,
  );
  return readProduct(home, {});
}

test("no file, and an empty object, change nothing; a file that was named must exist", () => {
  expect([readProduct(folder(), {}), read({})]).toMatchObject([noProduct, noProduct]);
  expect(() => readProduct(folder(), { ROLECALL_CONFIG: "missing.json" })).toThrow(
    /Cannot read .*missing.json \(ENOENT\)/,
  );
});

test.for([
  ['{\n  "name": "A",\n}', ":3:1: Not valid JSON: property name expected."],
  ["", ":1:1: Not valid JSON: value expected."],
  ["[]", ":1:1: Invalid input: expected object"],
  ['{\n  "name": "A",\n  "name": "B"\n}', ":3:3: name: Is given twice."],
  [Buffer.from('{"name":"Caf\xe9"}', "latin1"), "is not UTF-8 text"],
  [{ name: "A", acent: "#fff" }, ":3:3: acent: Is not known here."],
  [{ name: "A\nB" }, "name: Must be one line."],
  [{ accent: "red; x" }, 'accent: Expected a colour such as "#0f766e".'],
  [{ logo: "./gone.svg" }, /logo: Cannot read .*gone.svg/],
  [{ homeUrl: "javascript:alert(1)" }, "homeUrl: Expected a path"],
  [{ homeUrl: "//evil.example.com" }, "homeUrl: Expected a path"],
  [{ homeUrl: "/{org}" }, "homeUrl: Only {slug} and {id}"],
  [{ hide: ["resources", "members"] }, ":4:5: hide.1: Invalid option"],
  [{ operators: ["nobody"] }, "operators.0: Expected an e-mail address."],
  [{ permissions: { invoice: {} } }, 'permissions.invoice: Expected a key such as "invoice:read".'],
  [{ permissions: { "member:ban": {} } }, '"member" is a built-in subject'],
  [{ permissions: { "a:b": { roles: ["boss"] } } }, "permissions.a:b.roles.0: Invalid option"],
  [{ permissions: { "a:b": { roles: ["admin"], ownerOnly: true } } }, "Cannot name admin"],
  [{ permissions: { "a:b": { label: { xx: "B" } } } }, "permissions.a:b.label"],
  [
    { permissions: Object.fromEntries(Array.from({ length: 201 }, (_, index) => [`a:b${index}`, {}])) },
    "The limit is 200",
  ],
])("a mistake is named with its place: %#", ([contents, message]) => {
  expect(() => read(contents)).toThrow(message);
});

test("a byte-order mark and UTF-16 are read", () => {
  const text = '\ufeff{\r\n"name": "Café"\r\n}';
  for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()])
    expect(read(bytes).configuration.name).toBe("Café");
});

test.for(["#ff0", "#fff", "#000", "#0f766e", "#808080", "#00008b"])(
  "the accent %s is readable in both themes",
  (accent) => {
    const { light, dark } = accentColors(accent);
    for (const [colors, surface] of [
      [light, "#ffffff"],
      [dark, "#1f2026"],
    ])
      for (const background of [surface, colors.accentSoft, colors.onAccent])
        expect(colord(colors.accent).contrast(background)).toBeGreaterThanOrEqual(4.5);
  },
);

test("an accent that is readable already stays as it is", () => {
  expect(accentColors("#0f766e").light.accent).toBe("#0f766e");
});

test("the page gets the name as text, and not the operators", () => {
  const directory = folder();
  const name = '</script><b>$& "x"';
  prepareAssets(directory, "/a/b", read({ name, operators: ["ops@example.com"] }));
  const html = readFileSync(join(directory, "index.html"), "utf8");
  expect(JSON.parse(html.match(/id="product">(.*?)<\/script>/)[1])).toMatchObject({ name, basePath: "/a/b" });
  expect(html).not.toMatch(/<b>|ops@|Rolecall|="\/(?!a\/b\/)/);
  expect(readFileSync(join(directory, "a/b/logo.svg"), "utf8")).toContain(">&#60;<");
});

test("init writes a configuration that reads, keeps the secrets out of git, and overwrites nothing", () => {
  const home = folder();
  writeFileSync(join(home, ".gitignore"), "dist");
  writeFirstConfiguration(home);
  expect(readProduct(home, {}).configuration.permissions).toHaveLength(2);
  expect(readFileSync(join(home, ".gitignore"), "utf8")).toBe("dist\n.rolecall/\n.rolecall-production/\n.dev.vars\n");
  expect(() => writeFirstConfiguration(home)).toThrow("exists already");
});

test("the JSON Schema for editors is up to date", () => {
  expect(JSON.parse(readFileSync(paths.configurationSchema, "utf8"))).toEqual(jsonSchema());
});
