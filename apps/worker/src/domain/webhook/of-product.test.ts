import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { auth, browser, linksTo, newcomer, tokenIn } from "../../testing/accounts.ts";
import { addWebhook, receiver } from "../../testing/integrations.ts";
import { eventually, settled } from "../../testing/mail.ts";
import { asProduct } from "../../testing/product.ts";
import { verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

async function listen(answers) {
  const { url, requests } = receiver({ id: crypto.randomUUID() }, answers);
  const { id, secret } = (await asProduct("POST", "/webhooks", { url })).body;
  onTestFinished(async () => {
    await rows("delete from product_webhook");
    await rows("update delivery set status = 'failed' where kind = 'product-webhook' and status = 'pending'");
  });
  const events = () => requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  return { id, path: `/webhooks/${id}`, requests, events };
}

test("the product hears of every organization from then on, to its deletion, and customers see none of it", async () => {
  const [first, second] = [await makeTeam(), await makeTeam()];
  const hook = await listen();
  await first.changeRole(first.owner, first.member, "admin");
  await second.changeRole(second.member, second.admin, "member");
  await second.rest(second.owner, "DELETE", "");
  await Promise.all([settled(first), settled(second)]);
  expect(
    hook
      .events()
      .map(({ type, organizationId }) => [type, organizationId])
      .sort(),
  ).toEqual([
    ["organization.deleted", second.id],
    ["team.role.changed", first.id],
  ]);

  const { items } = (await asProduct("GET", `${hook.path}/deliveries`)).body;
  expect(items.map(({ status }) => status)).toEqual(["sent", "sent"]);
  await rows("update delivery set status = 'failed' where webhook_id = ?", hook.id);
  expect((await first.call(first.owner, "deliveries.listFailed")).body.items).toEqual([]);
  expect((await first.rest(first.owner, "GET", "/webhooks")).body.items).toEqual([]);
  expect(verdict(await first.rest(first.owner, "DELETE", hook.path))).toBe("404 WEBHOOK_NOT_FOUND");

  expect(verdict(await asProduct("POST", `${hook.path}/deliveries/${items[0].id}/redeliver`))).toBe("204");
  await eventually(() => hook.requests.length).toBe(3);
});

test("it hears of a user's making, changes and end, and the user is sent no notice of them", async () => {
  const hook = await listen();
  const [person, client] = [newcomer(), browser()];
  await client.auth("sign-up/email", person);
  await client.auth("finish-sign-up", { token: tokenIn((await linksTo(person, "Verify your email address"))[0]) });
  await client.auth("update-user", { name: "Patricia" });
  await client.auth("update-user", { noticeMail: false });
  await client.auth("delete-user", { password: person.password });
  await eventually(() => hook.requests.length).toBe(4);
  const events = hook.events().sort((one, other) => one.data.seq - other.data.seq);
  expect(events).toMatchObject([
    {
      type: "user.created",
      organizationId: null,
      data: { before: null, after: { email: person.email, emailVerified: false } },
    },
    { type: "user.updated", data: { after: { emailVerified: true } } },
    { type: "user.updated", data: { before: { name: "Pat" }, after: { name: "Patricia" } } },
    { type: "user.deleted", data: { target: { email: person.email }, after: null } },
  ]);
  expect(await rows("select 1 from notice where organization_id = 'product'")).toEqual([]);
});

test("with nobody listening, users leave no entries", async () => {
  const person = newcomer();
  await auth("sign-up/email", person);
  expect(
    await rows("select 1 from audit_entry where organization_id = 'product' and target_email = ?", person.email),
  ).toEqual([]);
});

test("an endpoint can be tested, given a new secret, switched and deleted, and a 410 switches it off", async () => {
  const team = await makeTeam();
  const hook = await listen([204, 410]);
  const disabled = async () => (await asProduct("GET", "/webhooks")).body.items.map((item) => item.disabled);
  const { secret } = (await asProduct("POST", `${hook.path}/rotate-secret`)).body;
  expect((await asProduct("POST", `${hook.path}/test`)).body).toEqual({ ok: true, result: "204" });
  expect(new Webhook(secret).verify(hook.requests[0].body, hook.requests[0].headers)).toMatchObject({
    type: "webhook.test",
    organizationId: null,
  });

  await team.changeRole(team.owner, team.member, "admin");
  await eventually(disabled).toEqual(["gone"]);
  await asProduct("PATCH", hook.path, { active: true });
  expect(await disabled()).toEqual([null]);
  expect([verdict(await asProduct("DELETE", hook.path)), verdict(await asProduct("DELETE", hook.path))]).toEqual([
    "204",
    "404 WEBHOOK_NOT_FOUND",
  ]);
  expect(verdict(await asProduct("POST", "/webhooks", { url: "ftp://example.com" }))).toBe("400 INVALID_URL");
});

test("an organization's own webhook says which organization it is", async () => {
  const team = await makeTeam();
  const { requests } = await addWebhook(team);
  await team.changeRole(team.owner, team.member, "admin");
  await settled(team);
  expect(JSON.parse(requests[0].body).organizationId).toBe(team.id);
});
