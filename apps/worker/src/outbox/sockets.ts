import { type LiveMessage, liveCloseCodes } from "@repo/contract";
import { confinedTo, exclusionOf, hasShownTwoFactors } from "@repo/policy";
import { and, eq, gt, inArray } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { member, organization, session, user } from "../db/schema.ts";
import { listOf } from "../db/statements.ts";
import { type Call, lookupFor } from "../engine/call.ts";
import { load } from "../engine/load.ts";
import { askFollower } from "../engine/nudge.ts";
import { requiredSso } from "../engine/organization-rows.ts";
import type { Env } from "../lib/env.ts";

/** In the Worker: admits a member, and passes the upgrade on to the follower. */
export async function openLiveConnection(call: Call, input: { organizationId: string }): Promise<Response> {
  const { organization, results } = await load(call, input, ({ db }) => [
    db.select({ id: session.id }).from(session).where(lookupFor(call).isSession),
  ]);
  const holder = new URLSearchParams({ organizationId: organization.id, sessionId: results[0][0]?.id ?? "" });
  return askFollower(call.env, organization.id, (follower) =>
    follower.fetch(`https://follower/?${holder}`, { headers: { upgrade: "websocket" } }),
  );
}

function openSockets(state: DurableObjectState): WebSocket[] {
  return state.getWebSockets().filter((socket) => socket.readyState === WebSocket.OPEN);
}

export function broadcast(state: DurableObjectState, message: LiveMessage): void {
  for (const socket of openSockets(state)) socket.send(message);
}

/** Closes the sockets of people who have signed out, are suspended, lack a second factor or single sign-on that is required, or are no longer members. */
export async function closeLapsedSockets(
  env: Env,
  state: DurableObjectState,
  organizationId: string,
  sockets: WebSocket[] = openSockets(state),
): Promise<void> {
  if (sockets.length === 0) return;
  const sessionIds = sockets.map((socket) => state.getTags(socket)[0]);
  const live = await connect(env.DB)
    .select({
      sessionId: session.id,
      memberId: member.id,
      signInMethod: session.signInMethod,
      hasAuthenticator: user.twoFactorEnabled,
      hasVerifyingPasskey: user.hasVerifyingPasskey,
      requireTwoFactor: organization.requireTwoFactor,
      suspended: organization.suspended,
      requiredSso,
      email: user.email,
      role: member.role,
      ssoConnectionId: session.ssoConnectionId,
      ssoOrganizationId: session.ssoOrganizationId,
      deletedAt: organization.deletedAt,
    })
    .from(session)
    .innerJoin(user, eq(user.id, session.userId))
    .innerJoin(organization, eq(organization.id, organizationId))
    .leftJoin(
      member,
      and(eq(member.userId, session.userId), eq(member.organizationId, organizationId), eq(member.suspended, false)),
    )
    .where(and(inArray(session.id, listOf(sessionIds)), gt(session.expiresAt, new Date())));
  const memberships = new Map(
    live.map((row) => {
      const entrant = {
        email: row.email,
        role: { key: row.role ?? "" },
        twoFactor: hasShownTwoFactors(row, row),
        suspended: false,
      };
      const isElsewhere = (confinedTo(row, row) ?? organizationId) !== organizationId;
      const isKeptOut =
        row.deletedAt ||
        isElsewhere ||
        exclusionOf({ ...row, requiredSso: JSON.parse(row.requiredSso ?? "null") }, entrant, row);
      return [row.sessionId, isKeptOut ? null : row.memberId];
    }),
  );
  for (const [index, socket] of sockets.entries()) {
    const memberId = memberships.get(sessionIds[index] ?? "");
    if (memberId || socket.readyState !== WebSocket.OPEN) continue;
    socket.close(memberId === null ? liveCloseCodes.notAMember : liveCloseCodes.signedOut);
  }
}

export async function acceptSocket(env: Env, state: DurableObjectState, request: Request): Promise<Response> {
  const holder = new URL(request.url).searchParams;
  const { 0: client, 1: server } = new WebSocketPair();
  state.acceptWebSocket(server, [holder.get("sessionId") ?? ""]);
  // The holder may have been removed since the Worker admitted them.
  await closeLapsedSockets(env, state, holder.get("organizationId") ?? "", [server]);
  return new Response(null, { status: 101, webSocket: client });
}
