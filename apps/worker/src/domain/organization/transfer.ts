import type { Inputs } from "@repo/contract";
import { decideTransfer } from "@repo/policy";
import { eq } from "drizzle-orm";
import { checkProof } from "../../auth/reauthentication.ts";
import { roleRequest } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { dependentsOf, oneMember } from "../member/facts.ts";
import { requestsWhere } from "../request/facts.ts";
import { overview } from "./facts.ts";
import { type OrganizationAfterWrite, organizationAfterWrite } from "./view.ts";

export async function transferOwnership(
  call: Call,
  { userId, password, ...input }: Inputs["organization"]["transferOwnership"],
): Promise<OrganizationAfterWrite> {
  const proofOf = await checkProof(call, password);
  const written = await write(call, {
    ...input,
    requires: "organization:transfer",
    attempt: { action: "team.ownership.transferred", target: userId },
    facts: {
      overview,
      target: oneMember({ userId }),
      dependents: dependentsOf(),
      asked: requestsWhere(() => eq(roleRequest.userId, userId)),
    },
    decide: (context, { target, ...held }) => decideTransfer(context, target, held, proofOf(context.account)),
  });
  return organizationAfterWrite(written);
}
