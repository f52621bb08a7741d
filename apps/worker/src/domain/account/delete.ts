import { decideLeaving, refuseAccountDeletion } from "@repo/policy";
import { tellHolder } from "../../auth/account-mail.ts";
import { checkProof } from "../../auth/reauthentication.ts";
import type { Call } from "../../engine/call.ts";
import type { Plan } from "../../engine/commit.ts";
import { untilCommitted } from "../../engine/retry.ts";
import { refusalFailure } from "../../lib/errors.ts";
import { dependentsOf } from "../member/facts.ts";
import { loadMemberships, loadOrganizationIds } from "./memberships.ts";

/**
 * Leaves every organization and deletes the account in one batch. Better Auth's own deletion takes several
 * statements, and one that failed halfway would leave an owner who cannot sign in.
 */
export async function deleteAccount(call: Call, password: string | undefined): Promise<void> {
  const proofOf = await checkProof(call, password);
  const deleted = await untilCommitted(call, async () => {
    const { account, organizationIds, guard } = await loadOrganizationIds(call);
    const proof = proofOf(account);
    const memberships = await loadMemberships(call, proof === "none" ? [] : organizationIds, {
      dependents: dependentsOf(),
    });
    const refused = refuseAccountDeletion(memberships, proof);
    if (refused) throw refusalFailure(refused);

    const plan: Plan = {
      guards: [guard, ...memberships.map((membership) => membership.guard)],
      actor: { kind: "guest", person: account },
      at: new Date(),
      parts: memberships.map((membership) => ({
        organization: membership.organization,
        changes: decideLeaving(membership, membership.values.dependents).changes ?? [],
      })),
      accountChange: { action: "account.deleted", userId: account.userId },
    };
    return { plan, result: account };
  });
  tellHolder(call.env, "accountDeleted", deleted);
}
