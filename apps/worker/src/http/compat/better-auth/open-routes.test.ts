import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { authWithPasskeys } from "../../../auth/better-auth.ts";
import { auth } from "../../../testing/accounts.ts";
import { verdict } from "../../../testing/requests.ts";
import { makeTeam } from "../../../testing/team.ts";
import { accountRoutes } from "./account-routes.ts";
import { openRoutes } from "./open-routes.ts";

test("of Better Auth's routes, those that we neither open nor answer are closed", async () => {
  const { owner } = await makeTeam();
  const endpoints = Object.values((await authWithPasskeys(env)).api).filter(
    ({ path }) => path && !path.startsWith("/organization/"),
  );
  const paths = endpoints.map(({ path }) => path);
  expect(paths).toEqual(expect.arrayContaining(openRoutes));

  const others = endpoints.filter(({ path }) => !openRoutes.includes(path) && !accountRoutes[path]);
  // None of these could succeed: they need a provider's tokens, which are not kept, or mail that is not set up.
  expect(others.map(({ path }) => path).sort()).toEqual([
    "/account-info",
    "/delete-user/callback",
    "/get-access-token",
    "/refresh-token",
    "/two-factor/send-otp",
    "/two-factor/verify-otp",
  ]);
  for (const { path, options } of others)
    expect(verdict(await auth(path.slice(1), options.method === "GET" ? undefined : {}, owner))).toBe("404 NOT_FOUND");
});
