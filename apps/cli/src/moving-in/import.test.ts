import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { gzipSync } from "node:zlib";
import { hashSync } from "bcryptjs";
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { organization } from "better-auth/plugins/organization";
import { expect, test } from "vitest";
import { folder, freePort, start } from "../testing/server.ts";
import { fromBetterAuth } from "./from-better-auth.ts";
import { readExport } from "./read-export.ts";

const key = "rcp_for-the-import-test";
const password = "an old password";
const bcryptHash = hashSync(password, 4);

function written(name, contents) {
  const file = join(folder(), name);
  writeFileSync(file, contents);
  return file;
}

/** Made by plain Better Auth itself, then given 1,200 more members and some records that cannot be taken. */
async function plainDatabase() {
  const file = join(folder(), "auth.sqlite");
  using db = new DatabaseSync(file);
  const options = {
    database: db,
    secret: "x".repeat(40),
    baseURL: "http://localhost",
    emailAndPassword: { enabled: true },
    telemetry: { enabled: false },
    plugins: [organization()],
  };
  await (await getMigrations(options)).runMigrations();
  const { api } = betterAuth(options);
  const signUp = async (name) =>
    (await api.signUpEmail({ body: { name, email: `${name}@example.com`, password } })).user;
  const [olga, adam, both] = [await signUp("olga"), await signUp("adam"), await signUp("both")];
  const acme = await api.createOrganization({ body: { name: "Acme", slug: "Acme_Inc", userId: olga.id } });
  const orphan = await api.createOrganization({ body: { name: "Orphan", slug: "orphan", userId: adam.id } });
  await api.addMember({ body: { organizationId: acme.id, userId: adam.id, role: "admin" } });
  await api.addMember({ body: { organizationId: acme.id, userId: both.id, role: ["admin", "member"] } });
  db.exec(`update user set emailVerified = 1 where name <> 'both';
    update member set role = 'admin' where organizationId = '${orphan.id}';
    with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < 1200)
    insert into user (id, name, email, emailVerified, createdAt, updatedAt) select 'u' || n, 'Person', n || '@example.com', 1, 0, 0 from numbers;
    insert into member (id, organizationId, userId, role, createdAt) select 'm' || id, '${acme.id}', id, 'member', 0 from user where name = 'Person'`);
  return { file, olga, adam, acme };
}

async function server() {
  const PORT = await freePort();
  await start({ PORT, ROLECALL_STATE: folder(), ROLECALL_PRODUCT_KEY: key });
  const origin = `http://127.0.0.1:${PORT}`;
  const send = async (path, body, headers) =>
    (
      await fetch(origin + path, {
        method: body ? "POST" : "GET",
        body: JSON.stringify(body),
        headers: { origin, "content-type": "application/json", ...headers },
      })
    ).json();
  return {
    get: (path) => send(`/api/v1${path}`, undefined, { authorization: `Bearer ${key}` }),
    mail: async (to) => (await send(`/api/dev/mail?to=${to}`)).items,
    signIn: (email) => send("/api/auth/sign-in/email", { email, password }),
    /** With `stopAt`, it is killed once it has printed that. */
    run: (args, stopAt) =>
      new Promise((resolve) => {
        const env = { ...process.env, ROLECALL_URL: origin, ROLECALL_PRODUCT_KEY: key };
        const child = execFile(
          process.execPath,
          [join(import.meta.dirname, "../rolecall.ts"), "import", ...args],
          { env },
          (error, stdout, stderr) => resolve({ code: error?.code ?? 0, text: stdout + stderr }),
        );
        if (stopAt) child.stderr.on("data", (text) => text.includes(stopAt) && child.kill());
      }),
  };
}

test("Better Auth's, Clerk's and Auth0's people move in, and sign in as before", { timeout: 180_000 }, async () => {
  const [{ get, mail, signIn, run }, { file, olga, adam, acme }] = await Promise.all([server(), plainDatabase()]);
  const fromPlain = [file, "--from", "better-auth"];
  expect((await run([...fromPlain, "--dry-run"])).text).toContain(
    "members: 1202 to import, 0 there already, 2 not taken",
  );
  expect((await signIn(olga.email)).code).toBe("INVALID_EMAIL_OR_PASSWORD");

  await run(fromPlain, "499 of");
  const { code, text } = await run(fromPlain);
  expect(code).toBe(1);
  for (const part of [
    /users: [1-9]\d* imported, [1-9]\d* there already/,
    /several roles/,
    /Orphan\): None of its owners/,
    /becomes "acme-inc"/,
  ])
    expect(text).toMatch(part);
  expect((await run(fromPlain)).text).toContain("members: 0 imported, 1202 there already");
  expect((await signIn(olga.email)).user.id).toBe(olga.id);
  expect((await get(`/organizations/${acme.id}/members/${adam.id}`)).role).toBe("admin");
  expect([
    (await get("/organizations/acme-inc/members")).total,
    (await get("/organizations/acme-inc/audit/members?at=2099-01-01")).total,
  ]).toEqual([1202, 1202]);
  expect([await mail(olga.email), await mail(adam.email)]).toEqual([[], []]);

  const clerk = written(
    "users.csv",
    [
      "\ufeffid,first_name,last_name,primary_email_address,verified_email_addresses,totp_secret,password_digest,password_hasher",
      `user_1,Zoë,"Ito, Jr",Zoe@example.com,other@example.com|zoe@example.com,SECRET,${bcryptHash},bcrypt`,
      "user_2,Argo,,argo@example.com,argo@example.com,,$argon2id$v=19$secret,argon2id",
      "user_3,Twin,,zoe@example.com,,,,",
      "user_4,Phone,,,,,,",
    ].join("\r\n"),
  );
  const fromClerk = (await run([clerk, "--from", "clerk"])).text;
  for (const part of [
    "line 3 (argo@example.com): Unknown hash: argon2id",
    "line 4 (zoe@example.com): Another user",
    "line 5: It has no address",
    "second factor is not",
  ])
    expect(fromClerk).toContain(part);
  expect((await signIn("zoe@example.com")).user).toMatchObject({ id: "user_1", name: "Zoë Ito, Jr" });

  const lines = (...records) => records.map((record) => JSON.stringify(record)).join("\n");
  const profiles = written(
    "profiles.json.gz",
    gzipSync(
      lines(
        { user_id: "auth0|a1", email: "ana@example.com", name: "Ana", email_verified: true },
        { user_id: "google-oauth2|77", email: "gus@example.com", email_verified: true, blocked: true },
      ),
    ),
  );
  const hashes = written(
    "hashes.json",
    lines({ _id: { $oid: "a1" }, email: "ana@example.com", passwordHash: bcryptHash }),
  );
  expect((await run([profiles, hashes, "--from", "auth0"])).code).toBe(0);
  expect((await signIn("ana@example.com")).user).toMatchObject({ id: "auth0|a1", name: "Ana" });
  expect(await get("/product/users/google-oauth2%7C77")).toMatchObject({ banned: true, ways: ["google"] });

  const broken = written("broken.json", `${lines({ user_id: "auth0|b", email: "bo@example.com" })}\n{"user_id":`);
  expect(await run([broken, "--from", "auth0"])).toMatchObject({
    code: 1,
    text: expect.stringContaining("line 2 is not valid JSON"),
  });
  expect((await get("/product/users?search=bo@example.com")).items).toEqual([]);
});

test("a dump in snake case, with plural tables and line breaks, reads like the database", async () => {
  const dump = written(
    "dump.sql",
    `PRAGMA defer_foreign_keys=TRUE;
CREATE TABLE users (
  id integer, name text, email text, email_verified integer, created_at integer
);
INSERT INTO "users" VALUES(7,'It''s;
me','me@example.com',1,1700000000);`,
  );
  expect(await Array.fromAsync(fromBetterAuth(dump, join(folder(), "scratch")))).toMatchObject([
    { id: 7, name: "It's;\nme", emailVerified: true, createdAt: "2023-11-14T22:13:20.000Z" },
  ]);
});

test.for([
  ["", "it is empty"],
  ['[{"id":"a"},{"id":}]', "record 2 is not valid JSON"],
  ['[{"id":"a"},{"list":[]', "cut short after record 1"],
  ['id,email\na,"b\n', "line 2"],
  ["id,email\na,b,c\n", "line 2"],
  [Buffer.from("id,email\n\xe9,b\n", "latin1"), "utf-8"],
  [gzipSync("id,email\na,b\n").subarray(0, 20), "unexpected end"],
])("the export %j is refused with its cause", async ([contents, cause]) => {
  await expect(Array.fromAsync(readExport(written("export", contents)))).rejects.toThrow(cause);
});
