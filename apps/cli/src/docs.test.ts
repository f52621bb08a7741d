import { execFile, spawnSync } from "node:child_process";
import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { auditActions } from "@repo/contract";
import { expect, test } from "vitest";
import { root } from "./paths.ts";
import { folder, freePort, start } from "./testing/server.ts";

const read = (file) => readFileSync(join(root, file), "utf8");
const pages = globSync(["*.md", "docs/*.md"], { cwd: root });
const fence = /^ *```(\w*)(?: title="([^"]*)")?\n(.*?)^ *```$/gms;
const proseOf = (page) => read(page).replace(fence, "");
const blocksOf = (page) =>
  [...read(page).matchAll(fence)].map(([, language, file, code]) => ({ language, file, code }));
const unindented = (code) => code.replace(/^ +/gm, "").trim();

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.for(pages)("every link in %s leads somewhere", (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("the README leads to every page", () => {
  expect(linksOf("README.md").map(({ file }) => file)).toEqual(
    expect.arrayContaining(pages.filter((page) => page !== "README.md")),
  );
});

test("the code in the README and the guide is an example's", () => {
  const blocks = ["README.md", "docs/connect-your-product.md"]
    .flatMap(blocksOf)
    .filter(({ language }) => language !== "sh");
  expect(blocks.length).toBeGreaterThan(5);
  for (const { file, code } of blocks) expect(unindented(read(file))).toContain(unindented(code));
});

test("every pnpm script that the docs name exists", () => {
  const known = [...Object.keys(JSON.parse(read("package.json")).scripts), "install", "exec"];
  const named = pages.flatMap((page) =>
    [...read(page).matchAll(/(?:`|npx (?:--yes )?)pnpm (?:run )?([a-z][\w:]*)/g)].map(([, name]) => name),
  );
  expect(named).toContain("start");
  expect(named.filter((name) => !known.includes(name))).toEqual([]);
});

test("the manual names every action of the trail, and no other", () => {
  const rows = [...read("docs/audit.md").matchAll(/^\| `([\w.]+\.)` \| (.*) \|$/gm)];
  const named = rows.flatMap(([, start, ends]) => ends.split(", ").map((end) => start + end.replaceAll("`", "")));
  expect(named.toSorted()).toEqual(auditActions.toSorted());
});

const hasCurl = spawnSync("curl", ["--json", "{}", "--version"]).status === 0;

test.runIf(hasCurl)("the API's quick start runs as it is written", async () => {
  const port = await freePort();
  await start({ PORT: port, ROLECALL_STATE: folder() });
  const [{ code }] = blocksOf("docs/api.md");
  const { stdout } = await promisify(execFile)("bash", ["-e", "-c", code.replaceAll("8787", port)], {
    cwd: folder(),
    env: { ...process.env, no_proxy: "localhost" },
  });
  expect(stdout).toMatch(/"allowed":true,"reason":"\w+"}$/);
});
