import type { Inputs } from "@repo/contract";
import { decideSettings } from "@repo/policy";
import { checkProof } from "../../auth/reauthentication.ts";
import type { Call } from "../../engine/call.ts";
import { constantFact } from "../../engine/fact.ts";
import { write } from "../../engine/write.ts";
import { liveInvitations, type StoredInvitation } from "../invitation/facts.ts";
import { administrators } from "../member/facts.ts";
import { connection } from "../sso/facts.ts";
import { overview, slugTaken } from "./facts.ts";
import { type OrganizationAfterWrite, organizationAfterWrite } from "./view.ts";

type Input = Inputs["organization"]["update"] & { logo?: string | null; metadata?: string | null };

export async function updateOrganization(
  call: Call,
  { organizationId, password, ...wanted }: Input,
): Promise<OrganizationAfterWrite> {
  const proofOf = await checkProof(call, password);
  const mayTighten = wanted.rolePolicy || wanted.requireApproval;
  const fewFacts = {
    overview,
    isSlugTaken: slugTaken(call.env, wanted.slug),
    administrators: mayTighten || wanted.billingContactId ? administrators : constantFact([]),
    invitations: constantFact<StoredInvitation[]>([]),
    connection: wanted.requireSso ? connection : constantFact(undefined),
  };
  const written = await write(call, {
    organizationId,
    requires: "organization:update",
    attempt: { action: "organization.updated" },
    facts: mayTighten ? { ...fewFacts, invitations: liveInvitations() } : fewFacts,
    sample: mayTighten ? fewFacts : undefined,
    decide: (context, values) => decideSettings(context, { wanted, ...values, proof: proofOf(context.account) }),
  });
  return organizationAfterWrite(written);
}
