import { createHmac } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { describe, expect, test } from "vitest";
import { unstable_getMiniflareWorkerOptions, unstable_splitSqlQuery } from "wrangler";
import { migrate, migrationNames } from "./migrate.ts";
import { paths } from "./paths.ts";
import { Client, totpCode } from "./release/client.ts";
import { folder, freePort, start } from "./testing/server.ts";
import { verifyExport } from "./verify-export.ts";

const released = join(import.meta.dirname, "../released");
const read = (name) => readFileSync(join(released, name), "utf8");
const releases = readdirSync(released)
  .filter((name) => name.endsWith(".json"))
  .map((name) => name.replace(/\.json$/, ""));

/** A data folder as the release left it, with no later migration applied. */
async function stateOf(release, secrets) {
  const state = folder();
  writeFileSync(join(state, "secrets.json"), JSON.stringify(secrets));
  const { d1Databases } = unstable_getMiniflareWorkerOptions(paths.wranglerConfig).workerOptions;
  const runtime = new Miniflare(
    convertV4MiniflareOptions({
      modules: true,
      script: "export default {}",
      d1Databases,
      cf: false,
      resourcePersistencePath: join(state, "v3"),
    }),
  );
  try {
    await migrate(
      runtime,
      migrationNames().filter((name) => name <= `${release}.sql`),
    );
    const db = await runtime.getD1Database("DB");
    const { results: triggers } = await db.prepare("select name, sql from sqlite_master where type = 'trigger'").all();
    // The rows already hold what the triggers made of them.
    const statements = [
      ...triggers.map(({ name }) => `drop trigger ${name}`),
      ...unstable_splitSqlQuery(read(`${release}.sql`)),
      // They must not run out as the recording ages.
      ...["session", "invitation"].map((table) => `update ${table} set expires_at = ${Date.now() + 3_600_000}`),
      ...triggers.map(({ sql }) => sql),
    ];
    await db.batch(statements.map((statement) => db.prepare(statement)));
  } finally {
    await runtime.dispose();
  }
  return state;
}

/** Without the head, which is signed anew whenever the trail grows. */
const entryLines = (jsonLines) =>
  jsonLines
    .replace(/,"head":\{[^}]*\}/, "")
    .trimEnd()
    .split("\n");

function asOfNow(member) {
  const hasLapsed = member.until !== null && Date.parse(member.until) <= Date.now();
  return hasLapsed ? { ...member, role: member.earlierRole.key, until: null, earlierRole: null } : member;
}

describe.for(releases)("the release at %s", (release) => {
  const { secrets, owner, twoFactor, apiKey, publicKey, path, members } = JSON.parse(read(`${release}.json`));
  const recordedLines = entryLines(read(`${release}.jsonl`));

  test("made an export that still verifies offline", async () => {
    expect(await verifyExport(join(released, `${release}.jsonl`), publicKey)).toMatchObject({
      seq: recordedLines.length,
    });
  });

  test("left data that this Worker opens and carries on from", { timeout: 120_000 }, async () => {
    const settings = { PORT: await freePort(), ROLECALL_STATE: await stateOf(release, secrets) };
    const command = [process.execPath, join(import.meta.dirname, "rolecall.ts"), "serve"];
    const server = await start(settings, { command });
    expect(server.exitCode, server.stderr).toBeNull();
    const origin = `http://127.0.0.1:${settings.PORT}`;

    const asOwner = new Client(origin);
    await asOwner.json("POST", "/api/auth/sign-in/email", owner);
    expect((await asOwner.json("GET", `${path}/members`)).items).toMatchObject(members.map(asOfNow));

    const [, session] = read(`${release}.sql`).match(/INSERT INTO "session".*\n\('[^']+', '([^']+)'/);
    const signature = createHmac("sha256", secrets.BETTER_AUTH_SECRET).update(session).digest("base64");
    const cookie = `better-auth.session_token=${encodeURIComponent(`${session}.${signature}`)}`;
    expect((await fetch(`${origin}${path}/members`, { headers: { cookie } })).status).toBe(200);

    const { totpSecret, ...login } = twoFactor;
    const withCode = new Client(origin);
    expect(await withCode.json("POST", "/api/auth/sign-in/email", login)).toMatchObject({ twoFactorRedirect: true });
    await withCode.json("POST", "/api/auth/two-factor/verify-totp", { code: totpCode(totpSecret) });
    expect((await withCode.json("GET", "/api/auth/get-session")).user.email).toBe(login.email);

    // A token is signed with the stored key, which only the recorded secret decrypts.
    const { token } = await asOwner.json("GET", "/api/auth/token");
    for (const bearer of [apiKey, token]) {
      expect((await new Client(origin, bearer).json("GET", path)).caller.role).toBe("owner");
    }

    const verification = () => asOwner.json("GET", `${path}/audit/verification`);
    const exported = () => asOwner.text("GET", `${path}/audit/export?format=jsonl`);
    const before = await verification();
    expect(before).toMatchObject({ intact: true, firstBadSeq: null, publicKey });
    // A role that has lapsed since adds to the trail.
    expect(entryLines(await exported()).slice(0, recordedLines.length)).toEqual(recordedLines);

    const { userId } = members.find(({ email }) => email === login.email);
    await asOwner.json("PATCH", `${path}/members/${userId}/role`, { role: "member" });
    const after = await verification();
    expect(after).toMatchObject({ intact: true, publicKey });
    expect(after.sealedThrough).toBeGreaterThan(before.sealedThrough);
    const [invitation] = (await asOwner.json("GET", `${path}/invitations`)).items;
    const invited = new Client(origin);
    const account = { email: invitation.email, password: "a password of their own" };
    await invited.json("POST", "/api/auth/sign-up/email", { ...account, name: "Invited" });
    const mailed = async () => JSON.stringify(await invited.json("GET", `/api/dev/mail?to=${invitation.email}`));
    await expect.poll(mailed, { timeout: 20_000 }).toContain("token=");
    const [, linkToken] = (await mailed()).match(/token=([\w.-]+)/);
    await invited.json("POST", "/api/auth/finish-sign-up", { token: linkToken, password: account.password });
    await invited.json("POST", "/api/auth/sign-in/email", account);
    await invited.json("POST", `/api/v1/invitations/${invitation.id}/accept`, {});
    expect((await invited.json("GET", path)).caller.role).toBe(invitation.role);

    const file = join(folder(), "audit.jsonl");
    writeFileSync(file, await exported());
    expect((await verifyExport(file, publicKey)).seq).toBeGreaterThanOrEqual(after.sealedThrough);
  });
});
