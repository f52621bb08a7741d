import { env } from "cloudflare:workers";
import { contract, errorKinds } from "@repo/contract";
import { expect, test } from "vitest";
import { send } from "../../testing/requests.ts";

test("every procedure is described, with a summary, its errors and the ways to sign in", async () => {
  const { body: document, text } = await send("/api/v1/openapi.json");
  const operations = Object.values(document.paths).flatMap(Object.values);
  const procedures = Object.entries(contract).flatMap(([group, members]) =>
    Object.keys(members).map((name) => `${group}.${name}`),
  );
  expect(document.openapi).toMatch(/^3\.1\./);
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(procedures.sort());
  expect(operations.filter(({ summary, responses }) => !summary || !responses[401] || !responses[403])).toEqual([]);
  expect(Object.keys(document.components.securitySchemes)).toEqual(["bearer", "cookie"]);
  for (const code of Object.keys(errorKinds)) expect(text).toContain(`\`${code}\``);
  for (const [, kind, name] of text.matchAll(/"#\/components\/(\w+)\/(\w+)"/g))
    expect(document.components[kind]).toHaveProperty(name);
});

test("over https it names the cookie with its prefix", async () => {
  const { body } = await send("/api/v1/openapi.json", { env: { ...env, BASE_URL: "https://members.example.com" } });
  expect(body.components.securitySchemes.cookie.name).toBe("__Secure-better-auth.session_token");
});
