import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { expect, test } from "vitest";
import { paths } from "../paths.ts";
import { folder, freePort, start } from "../testing/server.ts";
import { backUp, restore } from "./backup.ts";
import { wranglerIn } from "./wrangler.ts";

/** A folder in which wrangler's local database is also the server's. */
function installation() {
  const home = folder();
  const state = join(home, ".wrangler/state");
  mkdirSync(state, { recursive: true });
  cpSync(paths.wranglerConfig, join(home, "wrangler.toml"));
  return { state, wrangler: wranglerIn(home) };
}

function readFrom({ state }, query) {
  const files = readdirSync(join(state, "v3/d1"), { recursive: true });
  using db = new DatabaseSync(
    join(
      state,
      "v3/d1",
      files.find((name) => /[0-9a-f]{64}\.sqlite$/.test(name)),
    ),
  );
  return db.prepare(query).all();
}

/** All but the deliveries, whose states a restore changes. */
function contents(place) {
  const schema = readFrom(
    place,
    "select type, name from sqlite_master where name not glob '_cf_*' and name not glob 'sqlite_*' order by name",
  );
  const rowsOf = ({ name }) =>
    readFrom(place, `select ${name === "delivery" ? "id" : "*"} from "${name}"`)
      .map((row) => JSON.stringify(row))
      .sort();
  return { schema, rows: schema.filter(({ type }) => type === "table").map(rowsOf) };
}

test("a restored backup has the same rows and triggers, and its trail verifies and goes on", {
  timeout: 240_000,
}, async () => {
  const [old, fresh, file, PORT] = [installation(), installation(), join(folder(), "backup.sql"), await freePort()];
  const origin = `http://127.0.0.1:${PORT}`;
  const send = async (method, path, body, cookie = "") =>
    (
      await fetch(origin + path, {
        method,
        body: JSON.stringify(body),
        headers: { origin, cookie, "content-type": "application/json" },
      })
    ).json();

  const server = await start({ PORT, ROLECALL_STATE: old.state });
  const people = [{ role: "owner" }, { role: "member", name: "O'Neil; -- 佐藤 \\n" }];
  const {
    organization,
    people: [owner, member],
  } = await send("POST", "/api/dev/fixture", { people, fill: 100 });
  const rest = (method, path, body) =>
    send(method, `/api/v1/organizations/${organization.id}${path}`, body, owner.cookie);
  await rest("PATCH", `/members/${member.userId}/role`, { role: "admin", reason: "Two\r\nlines; a \\n, and END;" });
  await rest("PATCH", `/members/${owner.userId}/role`, { role: "x", reason: "A NUL \0 and a 𝒳" });
  // The largest entry that can be stored: a module that fills a request, before and after.
  const actions = Array.from({ length: 100 }, (_, index) => `action-${index}-`.padEnd(48, "x"));
  const roles = Array.from({ length: 50 }, (_, index) => ({ key: `role-${index}`, name: "It's 𝒳", actions }));
  for (const name of ["Big", "Bigger"]) expect((await rest("PUT", "/modules/big", { name, roles })).name).toBe(name);
  await send("POST", "/api/dev/mail/outage", { to: "owed@example.com", code: "E_DELIVERY_FAILED" });
  await rest("POST", "/invitations", { emails: ["owed@example.com"], role: "member" });
  await expect
    .poll(() => readFrom(old, "select error from delivery where address = 'owed@example.com'"), { timeout: 20_000 })
    .toEqual([{ error: "E_DELIVERY_FAILED" }]);
  const [members, verified] = [await rest("GET", "/members"), await rest("GET", "/audit/verification")];
  expect([members.total, verified.intact]).toEqual([102, true]);
  await server.stop();

  expect(await backUp(old.wrangler, "--local", file)).toEqual([expect.stringContaining("restored on trial")]);
  const text = readFileSync(file, "utf8");
  expect(text.indexOf('INSERT INTO "user"')).toBeLessThan(text.indexOf('INSERT INTO "account"'));
  writeFileSync(`${file}.cut`, text.slice(0, text.lastIndexOf("CREATE TRIGGER")));
  await expect(restore(fresh.wrangler, "--local", `${file}.cut`)).rejects.toThrow("cut short");
  writeFileSync(`${file}.edited`, text.replace("'team.role.changed'", "'team.member.left'"));
  const noAccount = async () => JSON.stringify([{ results: [] }]);
  expect(await restore(noAccount, "--local", `${file}.edited`)).toEqual([
    expect.stringContaining("fails verification at entry"),
  ]);

  expect(await restore(fresh.wrangler, "--local", file)).toEqual([]);
  expect(readFrom(fresh, "select status, error from delivery where address = 'owed@example.com'")).toEqual([
    { status: "failed", error: "RESTORED" },
  ]);
  expect(readFrom(fresh, "select 1 from delivery where status = 'pending'")).toEqual([]);
  expect(contents(fresh)).toEqual(contents(old));
  expect(contents(fresh).schema).toContainEqual({ type: "trigger", name: "audit_entry_no_update" });
  await expect(backUp(old.wrangler, "--local", file)).rejects.toThrow("exists already");
  await expect(restore(fresh.wrangler, "--local", file)).rejects.toThrow("not empty");

  cpSync(join(old.state, "secrets.json"), join(fresh.state, "secrets.json"));
  await start({ PORT, ROLECALL_STATE: fresh.state });
  expect(await rest("GET", "/members")).toEqual(members);
  await rest("PATCH", `/members/${member.userId}/role`, { role: "member" });
  expect(await rest("GET", "/audit/verification")).toEqual({
    ...verified,
    intact: true,
    sealedThrough: verified.sealedThrough + 1,
  });
});
