import { normalizeAddress } from "@repo/contract";
import * as z from "zod";
import { changeRole } from "../../../domain/member/change-role.ts";
import { oneMember } from "../../../domain/member/facts.ts";
import { leave } from "../../../domain/member/leave.ts";
import { removeMember } from "../../../domain/member/remove.ts";
import type { Call } from "../../../engine/call.ts";
import { constantFact } from "../../../engine/fact.ts";
import { ownMembership } from "../../../engine/load.ts";
import { read } from "../../../engine/read.ts";
import { failure } from "../../../lib/errors.ts";
import { namedOrActive } from "./active-organization.ts";
import { id, pluginMember, role } from "./shapes.ts";

export async function updateMemberRole(call: Call, body: unknown): Promise<object> {
  const input = z.object({ organizationId: id.optional(), memberId: id, role }).parse(body);
  const { stored } = await changeRole(call, {
    ...input,
    organizationId: await namedOrActive(call, input.organizationId),
  });
  return pluginMember(stored);
}

export async function removeByIdOrEmail(call: Call, body: unknown): Promise<object> {
  const { memberIdOrEmail: who, ...input } = z
    .object({ organizationId: id.optional(), memberIdOrEmail: z.string().trim().max(320) })
    .parse(body);
  const ref = who.includes("@") ? { email: normalizeAddress(who) } : { memberId: who };
  return {
    member: pluginMember(
      await removeMember(call, { ...ref, organizationId: await namedOrActive(call, input.organizationId) }),
    ),
  };
}

export async function leaveOrganization(call: Call, body: unknown): Promise<object> {
  return pluginMember(await leave(call, z.object({ organizationId: id }).parse(body)));
}

export async function getActiveMember(call: Call): Promise<object> {
  return pluginMember(ownMembership(await read(call, { organizationId: await namedOrActive(call, undefined) }, {})));
}

export async function getMemberRole(call: Call, query: unknown): Promise<object> {
  const { userId, organizationSlug, organizationId } = z
    .object({ userId: id, organizationId: id, organizationSlug: id })
    .partial()
    .parse(query);
  const named = { organizationId: await namedOrActive(call, organizationSlug ?? organizationId) };
  const { values, ...context } = await read(call, named, {
    other: userId ? oneMember({ userId }) : constantFact(undefined),
  });
  const member = userId ? values.other : ownMembership(context);
  if (!member) throw failure("MEMBER_NOT_FOUND");
  return { role: member.role.key };
}
