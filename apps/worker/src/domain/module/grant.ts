import type { Inputs, Outputs } from "@repo/contract";
import { decideGrant, type GrantChange, unlessEdited } from "@repo/policy";
import { and, eq } from "drizzle-orm";
import { moduleGrant } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { oneMember } from "../member/facts.ts";
import { resourcesById } from "../resource/facts.ts";
import { grantsWhere, modules } from "./facts.ts";

function comparable(grant: Inputs["modules"]["grant"]["expected"]): unknown {
  return grant && [grant.role, grant.resourceIds?.toSorted()];
}

/** Without `wanted`, revokes it. */
export async function replaceGrant(
  call: Call,
  { organizationId, userId, module, expected }: Omit<Inputs["modules"]["grant"], "role" | "resourceIds">,
  wanted?: GrantChange["wanted"],
): Promise<void> {
  await write(call, {
    organizationId,
    requires: "member:update",
    attempt: { action: wanted ? "module.role.granted" : "module.role.revoked", target: userId },
    facts: {
      target: oneMember({ userId }),
      modules,
      grants: grantsWhere(() => and(eq(moduleGrant.userId, userId), eq(moduleGrant.module, module))),
      resources: resourcesById(wanted?.resourceIds ?? []),
    },
    decide: (context, values) =>
      unlessEdited(
        comparable(expected),
        comparable(values.grants[0] ?? null),
        decideGrant(context, { ...values, module, wanted }),
      ),
  });
}

export async function grantModuleRole(
  call: Call,
  input: Inputs["modules"]["grant"],
): Promise<Outputs["modules"]["grant"]> {
  await replaceGrant(call, input, input);
  return input;
}
