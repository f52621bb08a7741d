// What `pnpm bench` compares Rolecall with: Better Auth's organization plugin as it comes, with joins on.
import { type BetterAuthOptions, betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { organization } from "better-auth/plugins";
import { delayed } from "../intercept-d1.ts";
import { withMeter } from "../meter.ts";

interface Env {
  DB: D1Database;
  BASE_URL: string;
  SECRET: string;
  DELAY_MS: number;
}

const optionsFor = (env: Env): BetterAuthOptions => ({
  database: delayed(env.DB, env.DELAY_MS),
  baseURL: env.BASE_URL,
  secret: env.SECRET,
  emailAndPassword: { enabled: true },
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  advanced: { database: { joins: true } },
  plugins: [organization()],
});

const handlers = new WeakMap<Env, (request: Request) => Promise<Response>>();

async function migrate(env: Env): Promise<Response> {
  await (await getMigrations(optionsFor({ ...env, DELAY_MS: 0 }))).runMigrations();
  // Beside the plugin's own indexes: one finds a caller's membership at once, and one counts members without the table.
  await env.DB.exec("create unique index membership on member (userId, organizationId)");
  await env.DB.exec("create index members_of on member (organizationId, id)");
  return new Response();
}

export default {
  fetch: (request, env) =>
    new URL(request.url).pathname === "/migrate"
      ? migrate(env)
      : withMeter(request, env, (bindings) => {
          const handler = handlers.get(bindings) ?? betterAuth(optionsFor(bindings)).handler;
          handlers.set(bindings, handler);
          return handler(request);
        }),
} satisfies ExportedHandler<Env>;
