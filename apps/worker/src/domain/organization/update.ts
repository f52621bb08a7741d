import type { Inputs } from "@repo/contract";
import { decideSettings } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { constantFact } from "../../engine/fact.ts";
import { write } from "../../engine/write.ts";
import { liveInvitations } from "../invitation/facts.ts";
import { administrators } from "../member/facts.ts";
import { slugTaken } from "./facts.ts";

type Input = Inputs["organization"]["update"] & { logo?: string | null; metadata?: string | null };

export async function updateOrganization(
  call: Call,
  { organizationId, ...wanted }: Input,
): Promise<{ organizationId: string }> {
  const mayTighten = wanted.rolePolicy || wanted.requireApproval;
  const { organization } = await write(call, {
    organizationId,
    attempt: { action: "organization.updated" },
    facts: {
      isSlugTaken: slugTaken(wanted.slug),
      administrators: mayTighten || wanted.billingContactId ? administrators : constantFact([]),
      invitations: mayTighten ? liveInvitations() : constantFact([]),
    },
    decide: (context, values) => decideSettings(context, { wanted, ...values }),
  });
  return { organizationId: organization.id };
}
