import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { Client, totpCode } from "./client.ts";

interface Person {
  client: Client;
  userId: string;
  login: { email: string; password: string };
}

export async function waitFor<Found>(what: string, find: () => Promise<Found | undefined>): Promise<Found> {
  for (let attempt = 0; attempt < 300; attempt++) {
    const found = await find();
    if (found) return found;
    await setTimeout(100);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

async function signUp(origin: string, name: string, email: string): Promise<Person> {
  const client = new Client(origin);
  const login = { email, password: `pässword ${randomUUID()}` };
  const { user } = await client.json<{ user: { id: string } }>("POST", "/api/auth/sign-up/email", { name, ...login });
  const link = await waitFor(`the mail to ${email}`, async () => {
    const { items } = await client.json<{ items: { text: string }[] }>("GET", `/api/dev/mail?to=${email}`);
    return items[0]?.text.match(/http\S+verify-email\S+/)?.[0];
  });
  await client.text("GET", link);
  return { client, userId: user.id, login };
}

async function turnOnTwoFactor({ client, login: { password } }: Person): Promise<string> {
  const { totpURI } = await client.json<{ totpURI: string }>("POST", "/api/auth/two-factor/enable", { password });
  const secret = new URL(totpURI).searchParams.get("secret") ?? "";
  await client.json("POST", "/api/auth/two-factor/verify-totp", { code: totpCode(secret) });
  return secret;
}

/** Uses the app as invented people would, until every table has a row. Returns what they would know afterwards. */
export async function addSample(
  origin: string,
  webhookUrl: string,
): Promise<{ owner: Client; path: string; webhookId: string; credentials: object }> {
  const olga = await signUp(origin, "Olga Øster", "olga@example.com");
  const jose = await signUp(origin, "José Núñez", "jose@example.com");
  const hana = await signUp(origin, "佐藤 花", "hana@example.com");
  const layla = await signUp(origin, "ليلى حداد", "layla@example.com");
  const sean = await signUp(origin, "Seán O'Neill", "sean@example.com");
  const owner = olga.client;
  const totpSecret = await turnOnTwoFactor(jose);
  await hana.client.json("POST", "/api/auth/update-user", { language: "ja" });
  await sean.client.json("POST", "/api/auth/request-password-reset", { email: sean.login.email });
  // The first token makes the signing key.
  await owner.json("GET", "/api/auth/token");

  const closed = await owner.json("POST", "/api/v1/organizations", { name: "Closed", slug: "closed" });
  await owner.json("DELETE", `/api/v1/organizations/${closed.id}`);
  const organization = await owner.json("POST", "/api/v1/organizations", { name: "Müller", slug: "mueller" });
  const path = `/api/v1/organizations/${organization.id}`;
  const send = <Answer = { id: string }>(method: string, rest: string, body: object): Promise<Answer> =>
    owner.json<Answer>(method, path + rest, body);
  await send("PATCH", "", { name: "Müller & Söhne", slug: "mueller-soehne" });

  const sales = await send("POST", "/departments", { name: "Sales" });
  const research = await send("POST", "/departments", { name: "研究開発" });
  const auditor = await send<{ key: string }>("POST", "/roles", { label: "Prüferin", permissions: ["audit:read"] });
  for (const [{ client, login }, role, departmentId] of [
    [jose, "admin", sales.id],
    [hana, "member", research.id],
    [layla, "member", null],
    [sean, auditor.key, sales.id],
  ] as const) {
    const offer = { emails: [login.email], role, departmentId };
    const { items } = await send<{ items: [{ id: string }] }>("POST", "/invitations", offer);
    await client.json("POST", `/api/v1/invitations/${items[0].id}/accept`, {});
  }
  await send("POST", "/invitations", { emails: ["invited@example.com"], role: "member" });

  const license = await send("POST", "/resources", { kind: "license", name: "Éditeur", seats: 3 });
  await send("PUT", `/resources/${license.id}/assignments/${hana.userId}`, {});
  await send("PUT", `/resources/${license.id}/assignments/${jose.userId}`, {});
  await send("PUT", "/modules/books", { name: "Books", roles: [{ key: "clerk", name: "Clerk", actions: ["post"] }] });
  await send("PUT", `/members/${hana.userId}/module-roles/books`, { role: "clerk", resourceIds: [license.id] });
  const apiKey = await send<{ key: string }>("POST", "/api-keys", { name: "Payroll" });
  const webhook = await send("POST", "/webhooks", { url: webhookUrl });

  const lendRole = ({ userId }: Person, role: string, ms: number): Promise<unknown> =>
    send("PATCH", `/members/${userId}/role`, { role, until: new Date(Date.now() + ms) });
  await lendRole(hana, "admin", 2000);
  await waitFor("the temporary role to end", async () => {
    const { role } = await owner.json<{ role: string }>("GET", `${path}/members/${hana.userId}`);
    return role === "member";
  });
  await send("PATCH", `/members/${sean.userId}`, { suspended: true, reason: "On leave;\nback in März 🌱" });
  await hana.client.json("POST", `${path}/requests`, { role: auditor.key, reason: "監査のため" });
  await layla.client.text("PATCH", `${path}/members/${hana.userId}/role`, { role: "admin" }, 403);
  // Still held when the rows are saved, and over by the time a later release opens them.
  await lendRole(layla, auditor.key, 60_000);

  return {
    owner,
    path,
    webhookId: webhook.id,
    credentials: { owner: olga.login, twoFactor: { ...jose.login, totpSecret }, apiKey: apiKey.key },
  };
}
