import { once } from "node:events";
import { createServer } from "node:http";
import { buffer, json } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { contract, forwardingProof } from "@repo/contract";
import { Hono } from "hono";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { clientContract } from "./contract.ts";
import * as hono from "./hono.ts";
import { createRolecall, RolecallError, verifyWebhook } from "./index.ts";
import * as node from "./node.ts";

const origin = "https://app.example.com";
const key = "rcp_secret";
const cookie = "better-auth.session_token=abc";
const membership = {
  user: { id: "u1" },
  organization: { slug: "acme" },
  role: "member",
  permissions: ["invoice:read"],
};

/** Stands in for Rolecall. */
function connected(answer = () => Response.json(membership), options = {}) {
  const sent = [];
  const binding = {
    async fetch(request) {
      sent.push(request);
      return answer(request);
    },
  };
  return { sent, rolecall: createRolecall({ url: `${origin}/account/`, key, fetch: binding, ...options }) };
}

const visit = (path, headers = { cookie }, method = "GET") => new Request(origin + path, { method, headers });
const inAcme = { organization: "acme" };

async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("it handles its path and nothing that only begins like it", () => {
  const { rolecall } = connected();
  const paths = ["/account", "/account/signin", "/accounts", "/", "/acme/account"];
  expect(paths.map((path) => rolecall.handles(visit(path)))).toEqual([true, true, false, false, false]);
});

test("authenticate asks once, with the visitor's credential and none of the product's", async () => {
  const { rolecall, sent } = connected();
  const auth = await rolecall.authenticate(
    visit("/acme", { cookie: `cart=1; ${cookie}`, authorization: "Basic eDp5" }),
    inAcme,
  );
  expect([auth.ok, auth.user.id, auth.can("invoice:read"), auth.can("invoice:void")]).toEqual([
    true,
    "u1",
    true,
    false,
  ]);
  expect(sent.map(({ url, headers }) => [url, headers.get("cookie"), headers.get("authorization")])).toEqual([
    [`${origin}/account/api/v1/organizations/acme/me`, cookie, null],
  ]);
});

test("a navigation is led to sign-in and back, and anything else gets the code", async () => {
  const { rolecall } = connected(() => Response.json({ code: "UNAUTHORIZED", message: "Sign in" }, { status: 401 }));
  const { response } = await rolecall.authenticate(visit("/acme?page=2", { cookie, accept: "text/html" }), inAcme);
  expect([response.status, response.headers.get("location")]).toEqual([
    302,
    `${origin}/account/signin?redirect=%2Facme%3Fpage%3D2`,
  ]);
  expect(await (await rolecall.authenticate(visit("/acme", {}), inAcme)).response.json()).toMatchObject({
    status: 401,
    code: "UNAUTHORIZED",
  });
});

test.for([
  ["is down", () => Promise.reject(new Error("refused")), "ROLECALL_UNAVAILABLE", "could not be reached (refused)"],
  ["never answers", () => new Promise(() => {}), "ROLECALL_TIMEOUT", "within 20 ms"],
  ["never finishes its answer", () => new Response(new ReadableStream()), "ROLECALL_TIMEOUT", "within 20 ms"],
  [
    "fails",
    () => Response.json({ message: "No database." }, { status: 500 }),
    "ROLECALL_UNAVAILABLE",
    "500: No database.",
  ],
  ["is some other site", () => new Response("<html>"), "ROLECALL_UNAVAILABLE", "answered 200"],
  ["gives half an answer", () => Response.json({ user: { id: "u1" } }), "ROLECALL_UNAVAILABLE", "answered 200"],
])("when Rolecall %s, authenticate refuses and says why", async ([, answer, code, words]) => {
  const { rolecall } = connected(answer, { timeoutMs: code === "ROLECALL_TIMEOUT" ? 20 : 5000 });
  const auth = await rolecall.authenticate(visit("/acme", { cookie, accept: "text/html" }), inAcme);
  expect(auth).toMatchObject({ ok: false, code, message: expect.stringContaining(words), response: { status: 503 } });
});

test.for([undefined, "", "..", "a/../b", "acme?x"])("the organization %j admits nobody", async (organization) => {
  const { rolecall, sent } = connected();
  expect([(await rolecall.authenticate(visit("/"), { organization })).code, sent]).toEqual(["NOT_A_MEMBER", []]);
});

test.for([
  ["POST", { cookie, origin: "https://evil.example.com" }, "INVALID_ORIGIN"],
  ["DELETE", { cookie }, "INVALID_ORIGIN"],
  ["GET", { cookie, origin: "https://evil.example.com", upgrade: "websocket" }, "INVALID_ORIGIN"],
  ["POST", { cookie, origin }, undefined],
  ["POST", { cookie, origin: "null", "sec-fetch-site": "same-origin" }, undefined],
  ["POST", { authorization: "Bearer rck_key", origin: "https://evil.example.com" }, undefined],
])("%s with %j gives %s", async ([method, headers, code]) => {
  expect((await connected().rolecall.authenticate(visit("/acme", headers, method), inAcme)).code).toBe(code);
});

test("forward names the real client, drops a visitor's claims, and never carries the key", async () => {
  const { rolecall, sent } = connected(undefined, { upstream: "https://accounts.example.net" });
  await rolecall.forward(
    visit("/account/api/v1/me?a=1", { cookie, "cf-connecting-ip": "192.0.2.1", "x-rolecall-client": "192.0.2.9" }),
  );
  await rolecall.forward(visit("/account/", { "x-rolecall-client": "192.0.2.9", "x-rolecall-proof": "guess" }));
  expect([sent[0].url, sent[0].redirect]).toEqual(["https://accounts.example.net/account/api/v1/me?a=1", "manual"]);
  expect(sent.map(({ headers }) => Object.fromEntries(headers))).toEqual([
    { cookie, "x-rolecall-client": "192.0.2.1", "x-rolecall-proof": await forwardingProof(key), "x-rolecall-hop": "1" },
    { "x-rolecall-hop": "1" },
  ]);
});

test("forward answers 502 when Rolecall is down and 504 when it stalls, and does not go round in a circle", async () => {
  expect(
    (await connected(() => new Promise(() => {}), { timeoutMs: 1 }).rolecall.forward(visit("/account"))).status,
  ).toBe(504);
  expect((await connected(() => Promise.reject(new Error("refused"))).rolecall.forward(visit("/account"))).status).toBe(
    502,
  );
  const { rolecall } = connected((request) => rolecall.forward(request));
  expect((await rolecall.forward(visit("/account"))).status).toBe(508);
});

test("api sends the key, and throws a refusal with its code", async () => {
  const refusal = { defined: false, code: "SEAT_LIMIT", status: 409, message: "Full" };
  const { rolecall, sent } = connected(() => Response.json(refusal, { status: 409 }));
  const error = await rolecall.api.product
    .setMember({ organizationId: "acme", userId: "u 1", role: "admin" })
    .catch((thrown) => thrown);
  expect([error instanceof RolecallError, error.code]).toEqual([true, "SEAT_LIMIT"]);
  const [{ method, url, headers }] = sent;
  expect([method, url, headers.get("authorization")]).toEqual([
    "PUT",
    `${origin}/account/api/v1/product/organizations/acme/members/u%201`,
    `Bearer ${key}`,
  ]);
  await expect(connected(undefined, { key: undefined }).rolecall.api.product.listWebhooks()).rejects.toThrow(
    "needs the product key",
  );
});

test("api has every procedure once, but for the older ways of naming a member", () => {
  const proceduresOf = (groups) => Object.values(groups).flatMap(Object.values);
  const offered = proceduresOf(clientContract);
  expect(new Set(offered).size).toBe(offered.length);
  expect(new Set(proceduresOf(contract).filter((procedure) => !offered.includes(procedure)))).toEqual(
    new Set([contract.organization.updateRole, ...proceduresOf([contract.teamMembers, contract.globalRoles])]),
  );
});

test("verifyWebhook gives a signed event, and throws for a changed or an old one", async () => {
  const secret = `whsec_${btoa("a secret of some length")}`;
  const body = JSON.stringify({ type: "user.deleted", organizationId: null });
  function signed(time, sentBody = body) {
    const headers = {
      "webhook-id": "e1",
      "webhook-timestamp": String(Math.floor(time / 1000)),
      "webhook-signature": new Webhook(secret).sign("e1", new Date(time), body),
    };
    return verifyWebhook(new Request(origin, { method: "POST", headers, body: sentBody }), secret);
  }
  expect(await signed(Date.now())).toEqual({ id: "e1", type: "user.deleted", organizationId: null });
  await expect(signed(Date.now(), `${body} `)).rejects.toThrow("signature");
  await expect(signed(Date.now() - 600_000)).rejects.toThrow("old");
});

test("the Hono adapter mounts, guards, and passes a renewed cookie on", async () => {
  const { rolecall } = connected(({ url }) =>
    url.endsWith("/me") ? Response.json(membership, { headers: { "set-cookie": "renewed=1" } }) : new Response("page"),
  );
  const app = new Hono().use(hono.mount(() => rolecall));
  for (const action of ["read", "void"])
    app.get(`/:organization/${action}`, hono.guard(rolecall, `invoice:${action}`), (context) =>
      context.text(context.var.auth.role),
    );
  const [page, allowed, refused] = await Promise.all(
    ["/account/signin", "/acme/read", "/acme/void"].map((path) => app.fetch(visit(path))),
  );
  expect([await page.text(), await allowed.text(), allowed.headers.get("set-cookie"), refused.status]).toEqual([
    "page",
    "member",
    "renewed=1",
    403,
  ]);
});

test("the Node adapter carries bodies, several cookies and packed answers, and believes no visitor's address", async () => {
  const upstream = await listen(async (request, response) => {
    const seen = {
      body: String(Buffer.concat(await request.toArray())),
      client: request.headers["x-rolecall-client"],
      claimed: request.headers["cf-connecting-ip"],
    };
    response
      .writeHead(200, { "set-cookie": ["a=1", "b=2"], "content-encoding": "gzip" })
      .end(gzipSync(JSON.stringify(seen)));
  });
  const mounted = node.mount(createRolecall({ url: `${origin}/account`, upstream, key }));
  const product = await listen((request, response) => mounted(request, response, () => response.end("own")));
  const answer = await fetch(`${product}/account/api`, {
    method: "POST",
    body: "héllo",
    headers: { "cf-connecting-ip": "192.0.2.9" },
  });
  expect([await answer.json(), answer.headers.getSetCookie()]).toEqual([
    { body: "héllo", client: "127.0.0.1" },
    ["a=1", "b=2"],
  ]);
  expect(await (await fetch(`${product}//evil.example.com/account`)).text()).toBe("own");
});

test("a write by token says so, since a key may be read-only", async () => {
  const { rolecall, sent } = connected();
  for (const method of ["GET", "POST"])
    await rolecall.authenticate(visit("/acme", { authorization: "Bearer rck_key" }, method), inAcme);
  expect(sent.map(({ url }) => new URL(url).search)).toEqual(["", "?intent=write"]);
});

test.for(["", ".", "..", undefined])("the id %j reaches no other route", async (userId) => {
  const { rolecall, sent } = connected();
  await expect(rolecall.api.members.remove({ organizationId: "acme", userId })).rejects.toThrow("userId must be an id");
  expect(sent).toEqual([]);
});

test("a guard on a route without its parameter says so", async () => {
  const app = new Hono()
    .get("/:org", hono.guard(connected().rolecall))
    .onError((error, context) => context.text(error.message, 500));
  expect(await (await app.fetch(visit("/acme"))).text()).toContain("{ param }");
});

test("verifyWebhook takes Node's request, unread or raw, and says so if its body was parsed", async () => {
  const secret = `whsec_${btoa("a secret of some length")}`;
  const body = JSON.stringify({ type: "user.deleted", name: "é".repeat(100_000) });
  const parsers = { "/": () => undefined, "/raw": buffer, "/json": json };
  const url = await listen(async (request, response) => {
    request.body = await parsers[request.url](request);
    response.end(await verifyWebhook(request, secret).then(({ id, type }) => `${id} ${type}`, String));
  });
  const headers = {
    "webhook-id": "e1",
    "webhook-timestamp": String(Math.floor(Date.now() / 1000)),
  };
  headers["webhook-signature"] = new Webhook(secret).sign("e1", new Date(headers["webhook-timestamp"] * 1000), body);
  const post = async (path, sent = body) => (await fetch(url + path, { method: "POST", headers, body: sent })).text();
  expect([await post("/"), await post("/raw")]).toEqual(["e1 user.deleted", "e1 user.deleted"]);
  expect(await post("/", `${body} `)).toContain("signature");
  expect(await post("/json")).toContain("before any body parser");
});

test("both adapters can admit whoever is signed in, and Node's own request is named as the mistake", async () => {
  const { rolecall } = connected(() => Response.json({ user: { id: "u1" }, organizations: [] }));
  const app = new Hono().get("/", hono.signedIn(rolecall), (context) => context.text(context.var.auth.user.id));
  const url = await listen((request, response) =>
    node.signedIn(rolecall)(request, response, () => response.end(response.locals.auth.user.id)),
  );
  for (const ask of [(headers) => app.request(origin, { headers }), (headers) => fetch(url, { headers })])
    expect([await (await ask({ cookie })).text(), (await ask({})).status]).toEqual(["u1", 401]);
  expect(() => rolecall.authenticate({ headers: { cookie } })).toThrow("@rolecall/sdk/node");
});

test("a guard tells an owner that a permission does not exist", async () => {
  const { rolecall } = connected(() => Response.json({ ...membership, role: "owner" }));
  const app = new Hono().get("/:organization", hono.guard(rolecall, "invoices:read"));
  const answer = await app.request(visit("/acme"));
  expect([answer.status, (await answer.json()).message]).toEqual([
    403,
    expect.stringContaining("no permission invoices:read"),
  ]);
});
