import { createExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import production from "../../index.ts";
import { addWebhook } from "../../testing/integrations.ts";
import { eventually, settled, tryNow } from "../../testing/mail.ts";
import { verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);
const deliveries = async (team, { id }) =>
  (await team.call(team.owner, "webhooks.listDeliveries", { webhookId: id })).body.items;
const endpoints = async (team) => (await team.call(team.owner, "webhooks.list")).body.items;
const change = async (team, role = "admin") => {
  await team.changeRole(team.owner, team.member, role);
  await settled(team);
};

test("each successful entry is posted and signed; denials are not; secret and path stay out of the database's plain text", async () => {
  const team = await makeTeam();
  const hook = await addWebhook(team);
  await team.changeRole(team.member, team.admin, "member");
  await change(team);

  const [entry] = (await team.call(team.owner, "audit.list")).body.items;
  expect(hook.requests.map((request) => verify(hook.secret, request))).toEqual([
    { type: "team.role.changed", timestamp: entry.at, organizationId: team.id, data: entry },
  ]);
  expect(JSON.stringify(await rows("select * from webhook where id = ?", hook.id))).not.toContain(hook.secret.slice(6));
  expect(JSON.stringify(await team.entries())).not.toMatch(/secret-path|whsec_/);
});

test("only 2xx counts, redirects are not followed, and every attempt has one id", async () => {
  const team = await makeTeam();
  const hook = await addWebhook(team, { answers: [500, 302] });
  await team.changeRole(team.owner, team.member, "admin");
  await eventually(() => rows("select error from delivery where webhook_id = ?", hook.id)).toEqual([{ error: "500" }]);
  const [{ id }] = await deliveries(team, hook);
  expect(await tryNow(id)).toEqual({ delaySeconds: expect.any(Number) });
  expect(await tryNow(id)).toBe("done");
  await team.call(team.owner, "webhooks.redeliver", { webhookId: hook.id, deliveryId: id });
  await settled(team);

  expect((await deliveries(team, hook))[0].attempts.map(({ result }) => result)).toEqual(["500", "302", "204", "204"]);
  expect(hook.requests.map(({ headers, redirect }) => [headers["webhook-id"], redirect])).toEqual(
    Array(4).fill([id, "manual"]),
  );
});

test("a 410 disables the endpoint, with an entry that has no actor; what it misses while off is not sent later", async () => {
  const team = await makeTeam();
  const hook = await addWebhook(team, { answers: [410] });
  await change(team);
  expect(await endpoints(team)).toMatchObject([{ disabled: "gone" }]);
  expect((await team.entries()).at(-1)).toMatchObject({ action: "webhook.disabled", actor_id: null, via: "system" });
  const [{ id: deliveryId, status }] = await deliveries(team, hook);
  expect([
    status,
    verdict(await team.call(team.owner, "webhooks.redeliver", { webhookId: hook.id, deliveryId })),
  ]).toEqual(["failed", "409 WEBHOOK_DISABLED"]);

  await team.changeRole(team.owner, team.member, "member");
  await team.call(team.owner, "webhooks.update", { webhookId: hook.id, active: true });
  await change(team);
  expect(hook.requests).toHaveLength(2);
});

test.for([
  ["demoted", (team) => team.changeRole(team.owner, team.admin, "member")],
  ["removed", (team) => team.remove(team.admin)],
])("an endpoint is disabled when its creator is %s", async ([, end]) => {
  const team = await makeTeam();
  const hook = await addWebhook(team, { as: team.admin });
  await end(team);
  await change(team);
  expect([await endpoints(team), hook.requests]).toMatchObject([[{ disabled: "creator" }], []]);
});

test("after a rotation both secrets verify for a day, and then only the new one", async () => {
  const team = await makeTeam();
  const hook = await addWebhook(team);
  const { secret } = (await team.call(team.owner, "webhooks.rotateSecret", { webhookId: hook.id })).body;
  await settled(team);
  expect([hook.secret, secret].map((each) => verify(each, hook.requests[0]).type)).toEqual(
    Array(2).fill("webhook.secret_rotated"),
  );

  await rows("update webhook set rotated_at = rotated_at - 86400001 where id = ?", hook.id);
  expect((await team.call(team.owner, "webhooks.test", { webhookId: hook.id })).body).toEqual({
    ok: true,
    result: "204",
  });
  expect(verify(secret, hook.requests[1]).type).toBe("webhook.test");
  expect(() => verify(hook.secret, hook.requests[1])).toThrow();
});

test("production neither takes nor calls a loopback URL", async () => {
  const team = await makeTeam();
  const hook = await addWebhook(team);
  const post = async (path, body) => {
    const headers = { cookie: team.owner.cookie, origin: "http://localhost", "content-type": "application/json" };
    const request = new Request(`http://localhost/api/v1/organizations/${team.id}/webhooks${path}`, {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    });
    return (await production.fetch(request, env, createExecutionContext())).json();
  };
  expect((await post("", { url: hook.url })).code).toBe("INVALID_URL");
  expect([await post(`/${hook.id}/test`, {}), hook.requests]).toEqual([{ ok: false, result: "unreachable" }, []]);
});

test("another organization's endpoint or key is not found", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  const { id: webhookId } = await addWebhook(other);
  for (const name of ["delete", "rotateSecret", "test", "listDeliveries"]) {
    expect(verdict(await team.call(team.owner, `webhooks.${name}`, { webhookId }))).toBe("400 WEBHOOK_NOT_FOUND");
  }
  const keyId = (await other.call(other.owner, "apiKeys.create", { name: "CI" })).body.id;
  expect(verdict(await team.call(team.owner, "apiKeys.revoke", { keyId }))).toBe("400 API_KEY_NOT_FOUND");
});
