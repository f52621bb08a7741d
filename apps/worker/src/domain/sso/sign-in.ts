import { ORPCError } from "@orpc/server";
import { emailAddress, limits, type SsoTest } from "@repo/contract";
import { domainOf } from "@repo/policy";
import { eq, type SQL, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { ssoConnection } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import type { Env } from "../../lib/env.ts";
import { failure } from "../../lib/errors.ts";
import { log } from "../../lib/log.ts";
import { decrypt } from "../../lib/secrets.ts";
import { holderOf } from "../email-domain/facts.ts";
import { admitFromSso } from "./admit.ts";
import { type StoredConnection, toConnection } from "./facts.ts";
import { beginFlow, type Flow } from "./flows.ts";
import { type Identity, SignInError } from "./provider.ts";
import { addressesOf } from "./view.ts";

async function findConnection(env: Env, where: SQL): Promise<StoredConnection> {
  const [[row]] = await selectAll(env.DB, [connect(env.DB).select().from(ssoConnection).where(where)]);
  if (!row) throw failure("SSO_NOT_FOUND");
  return toConnection(row);
}

type Start = Pick<Flow, "browser" | "email" | "callbackUrl" | "isTest" | "shown">;

/** Answers with the provider's page. Without an organization, the address's domain finds it. */
export async function startSignIn(env: Env, start: Start, organizationId?: string): Promise<string> {
  const connection = await findConnection(
    env,
    sql`organization_id = ${organizationId ?? holderOf(domainOf(start.email))}`,
  );
  const { settings } = connection;
  const flow = await beginFlow(env, {
    ...start,
    connectionId: connection.id,
    organizationId: connection.organizationId,
  });
  const addresses = addressesOf(env, connection.organizationId);
  if (settings.protocol === "oidc") return (await import("./oidc.ts")).oidcSignInUrl(settings, addresses, flow);
  return (await import("./saml.ts")).samlSignInUrl(settings, addresses, flow);
}

async function readIdentity(env: Env, flow: Flow, answer: URLSearchParams): Promise<Identity> {
  const { settings, secret } = await findConnection(env, eq(ssoConnection.id, flow.connectionId));
  const addresses = addressesOf(env, flow.organizationId);
  if (settings.protocol === "saml")
    return (await import("./saml.ts")).readSamlAnswer(settings, addresses, flow, answer.get("SAMLResponse") ?? "");
  return (await import("./oidc.ts")).readOidcAnswer(
    env,
    settings,
    await decrypt(env, secret ?? ""),
    addresses,
    flow,
    answer,
  );
}

const shortText = (value: unknown): string =>
  typeof value === "string"
    ? value
        .replace(/\p{Cc}/gu, " ")
        .trim()
        .slice(0, limits.nameLength)
    : "";

/** Answers with who has signed in, or else with the code of what was wrong. An owner's test is stored for its page. */
export async function finishSignIn(
  env: Env,
  flow: Flow,
  answer: URLSearchParams,
): Promise<{ userId: string } | { problem: string }> {
  const seen: SsoTest = {
    at: new Date().toISOString(),
    problem: null,
    detail: null,
    email: null,
    name: null,
    attributes: [],
  };
  try {
    const identity = await readIdentity(env, flow, answer);
    const email = emailAddress.safeParse(identity.email).data;
    seen.attributes = identity.attributes.slice(0, 50).map(shortText);
    seen.email = email ?? (shortText(identity.email) || null);
    seen.name = shortText(identity.name) || null;
    if (!email) throw new SignInError("NO_ADDRESS");
    return { userId: await admitFromSso(env, flow, { email, name: seen.name ?? email.slice(0, email.indexOf("@")) }) };
  } catch (error) {
    if (!(error instanceof SignInError || error instanceof ORPCError)) throw error;
    seen.problem = String(error.code);
    seen.detail = error instanceof SignInError ? error.message || null : null;
    log("warn", "sso.refused", { organizationId: flow.organizationId, code: seen.problem, detail: seen.detail });
    return { problem: seen.problem };
  } finally {
    if (flow.isTest)
      await connect(env.DB)
        .update(ssoConnection)
        .set({ lastTest: seen })
        .where(eq(ssoConnection.id, flow.connectionId));
  }
}
