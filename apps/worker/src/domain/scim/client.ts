import { ORPCError } from "@orpc/server";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { scimToken } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import { type Call, serviceCall } from "../../engine/call.ts";
import { appUrl, type Env } from "../../lib/env.ts";
import { type Failure, failure } from "../../lib/errors.ts";
import { sha256 } from "../../lib/sha256.ts";

export const scimPath = "/api/scim/v2";
export const tokenPrefix = "rcs_";

/** An identity provider's request, once its token is known. */
export interface ScimClient {
  call: Call;
  token: { id: string; name: string; organizationId: string };
  /** The server's base address. */
  base: string;
  /** What the log is to say of the request. */
  note: { subject?: string; leftUndone?: string };
}

/** Every load finds the organization through the token, so a write that is under way does not outlast its revocation. */
export const tokensOrganization: SQL = sql`(select organization_id from scim_token where id = ${sql.placeholder("token")})`;

export async function identifyClient(env: Env, authorization: string | null): Promise<ScimClient | undefined> {
  const secret = authorization?.match(/^Bearer +(\S+)$/i)?.[1];
  if (!secret?.startsWith(tokenPrefix)) return undefined;
  const { id, name, organizationId, hash } = scimToken;
  const isLiving = sql`(select deleted_at from organization where id = scim_token.organization_id) is null`;
  const [[token]] = await selectAll(env.DB, [
    connect(env.DB)
      .select({ id, name, organizationId })
      .from(scimToken)
      .where(and(eq(hash, await sha256(secret)), isLiving)),
  ]);
  return token && { call: serviceCall(env, { kind: "scim" }), token, base: appUrl(env, scimPath), note: {} };
}

const maxRounds = 20;

/** For a write whose facts are chosen by an earlier read. Its rule says `CHANGED_SINCE` if that read is out of date. */
export async function untilCurrent<Result>(readAndWrite: () => Promise<Result>): Promise<Result> {
  for (let round = 1; round <= maxRounds; round++) {
    try {
      return await readAndWrite();
    } catch (error) {
      if (!(error instanceof ORPCError && error.code === "CHANGED_SINCE")) throw error;
      await scheduler.wait(Math.random() * round * 10);
    }
  }
  throw failure("BUSY", { data: { retryAfter: 1 } });
}

export function notFound(kind: "user" | "group"): Failure {
  return failure("NOT_FOUND", { message: `There is no ${kind} with this id.` });
}
