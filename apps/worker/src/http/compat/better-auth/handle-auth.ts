import { z } from "zod";
import { authFor } from "../../../auth/better-auth.ts";
import { deleteAccount } from "../../../domain/account/delete.ts";
import type { Env } from "../../../lib/env.ts";
import { failure } from "../../../lib/errors.ts";
import { enforceRateLimit } from "../../../lib/rate-limits.ts";
import { authenticate } from "../../authenticate.ts";
import { readJson } from "../../body.ts";
import { type Answered, organizationPluginRoutes } from "./organization-routes.ts";

/** Routes at which a secret could be guessed, or strangers sent mail. Each group has a count of its own. */
const limited =
  /^\/(sign-in|sign-up|two-factor|(change|verify|reset)-password|request-password-reset|send-verification-email)/;

const deleteUser: Answered = {
  method: "POST",
  answer: async (call, body) => {
    await deleteAccount(call, z.object({ password: z.string().max(128).optional() }).parse(body).password);
    return { success: true, message: "User deleted" };
  },
};

function routeFor(path: string): (typeof organizationPluginRoutes)[string] | "plugin" | undefined {
  if (path === "/delete-user") return deleteUser;
  return path.includes("/organization/") ? organizationPluginRoutes[path.replace("/organization/", "")] : "plugin";
}

/** A name given more than once is a list. */
function readQuery({ searchParams }: URL): Record<string, string | string[]> {
  return Object.fromEntries(
    [...searchParams].map(([name, value]) => [
      name,
      searchParams.getAll(name).length > 1 ? searchParams.getAll(name) : value,
    ]),
  );
}

export async function handleAuth(request: Request, env: Env): Promise<Response> {
  const url = new URL(request.url);
  const path = url.pathname.slice("/api/auth".length);
  // Only plain paths go on, so that no other spelling of a route can pass the checks below.
  if (!/^(\/[\w-]+)+$/.test(path)) throw failure("NOT_FOUND");

  const group = path.match(limited)?.[1];
  if (group) await enforceRateLimit(env, "SIGN_IN_LIMIT", `${group} ${request.headers.get("cf-connecting-ip")}`);

  const route = routeFor(path);
  if (typeof route === "object" && route.method === request.method) {
    const writes = route.method === "POST";
    const call = await authenticate({ request, env, via: "better-auth" }, { writes });
    return Response.json(await route.answer(call, writes ? await readJson(request) : readQuery(url)));
  }
  if (route !== "plugin") throw failure("NOT_FOUND");

  const response = await authFor(env).handler(request);
  if (response.status === 404 && !response.headers.has("content-type")) throw failure("NOT_FOUND");
  return response;
}
