import { env } from "cloudflare:workers";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { browser, codeNow, credentialsOf } from "../testing/accounts.ts";
import { addWebhook, jwtOf } from "../testing/integrations.ts";
import { send, verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";
import { reencrypt } from "./reencrypt.ts";

const newer = "2:a-newer-secret-for-tests-0123456789-abcdef";
const rotated = { ...env, BETTER_AUTH_SECRETS: newer };
const withoutOld = { ...rotated, BETTER_AUTH_SECRET: undefined };

/** Other tests share these tables, and know only the first secret. */
async function restoreAfterwards() {
  const tables = {
    two_factor: ["secret", "backup_codes"],
    webhook: ["secret", "previous_secret"],
    jwks: ["private_key"],
  };
  for (const [table, columns] of Object.entries(tables)) {
    const saved = JSON.stringify(await rows(`select * from ${table}`));
    const assignments = columns.map((column) => `${column} = value ->> '${column}'`);
    onTestFinished(() =>
      rows(`update ${table} set ${assignments} from json_each(?) where ${table}.id = value ->> 'id'`, saved),
    );
  }
}

test("after a rotation, sign-in, two-factor, tokens and webhooks work, and go on working once the old secret is deleted", async () => {
  const withCode = { role: "owner", twoFactor: true };
  const team = await makeTeam({ owner: withCode, other: withCode });
  const endpoint = await addWebhook(team);
  await jwtOf(team.owner);
  await restoreAfterwards();

  async function expectEverythingWorks(person, bindings) {
    const client = browser({ env: bindings });
    await client.auth("sign-in/email", credentialsOf(person));
    expect(verdict(await client.auth("two-factor/verify-totp", { code: codeNow() }))).toBe("200");
    const { token } = (await client.auth("token")).body;
    expect(verdict(await team.rest({ token }, "GET", "/members", undefined, { env: bindings }))).toBe("200");
    expect((await team.call(client, "webhooks.test", { webhookId: endpoint.id }, { env: bindings })).body.ok).toBe(
      true,
    );
    const { body, headers } = endpoint.requests.at(-1);
    expect(new Webhook(endpoint.secret).verify(body, headers).type).toBe("webhook.test");
  }

  await expectEverythingWorks(team.owner, rotated);
  expect(verdict(await team.call(team.other, "organization.get", {}, { env: rotated }))).toBe("401 UNAUTHORIZED");

  const info = vi.spyOn(console, "info");
  for (let pass = 0; pass < 100 && info.mock.calls.length === 0; pass++) await reencrypt(rotated);
  expect(JSON.parse(info.mock.calls[0][0])).toMatchObject({ event: "secrets.rotated", version: 2 });
  await expectEverythingWorks(team.other, withoutOld);
});

test("a malformed list of secrets is named", async () => {
  const { owner } = await makeTeam();
  const { body } = await send("/api/v1/organizations", {
    as: owner,
    env: { ...env, BETTER_AUTH_SECRETS: "no-version" },
  });
  expect(body.message).toContain("BETTER_AUTH_SECRETS");
});
