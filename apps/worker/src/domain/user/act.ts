// What the product or an operator does to an account is one write: to the product's trail, and to that of each of its organizations.

import type { Inputs, ProductUser } from "@repo/contract";
import { type AccountAct, decideAccountAct, type UserSnapshot } from "@repo/policy";
import { tellHolderOfSupport } from "../../auth/account-mail.ts";
import { productTrailId } from "../../db/schema.ts";
import { loadAsProduct, serviceOf } from "../../engine/as-product.ts";
import { loadGuardedAsService } from "../../engine/as-system.ts";
import type { Call } from "../../engine/call.ts";
import type { Plan } from "../../engine/commit.ts";
import { untilCommitted } from "../../engine/retry.ts";
import { failure, refusalFailure } from "../../lib/errors.ts";
import { dependentsOf, oneMember, ownerBeside } from "../member/facts.ts";
import { oneUser, organizationIdsOf } from "./facts.ts";
import { getUser } from "./list.ts";

/** Answers with the user as they were. */
async function actOn(
  call: Call,
  act: AccountAct,
  { userId, reason }: { userId: string; reason?: string | undefined },
): Promise<UserSnapshot> {
  const actor = serviceOf(call);
  const inOrganization = {
    target: oneMember({ userId }),
    dependents: dependentsOf({ userId }),
    otherOwner: ownerBeside(call, { userId }),
  };
  const { before } = await untilCommitted(call, async () => {
    const { values, trail, guard } = await loadAsProduct(call, productTrailId, {
      user: oneUser(userId),
      organizationIds: organizationIdsOf(userId),
    });
    if (!values.user) throw failure("USER_NOT_FOUND");
    const loaded = await Promise.all(
      values.organizationIds.map((id) => loadGuardedAsService(call, id, inOrganization)),
    );
    // One that has ended meanwhile is left out, and the guard on their list then raises.
    const memberships = loaded.flatMap(({ organization, values: { target, ...rest } }) =>
      organization && target ? [{ organization, target, ...rest }] : [],
    );
    const decision = decideAccountAct(actor, act, values.user, memberships);
    if ("refusal" in decision) throw refusalFailure(decision);

    const plan: Plan = {
      guards: [guard, ...loaded.map((each) => each.guard)],
      actor,
      reason,
      at: new Date(),
      parts: [
        { organization: trail, changes: decision.ofAccount },
        ...memberships.map(({ organization }, index) => ({
          organization,
          changes: decision.ofOrganizations[index] ?? [],
        })),
      ],
      accountChange: act === "delete" ? { action: "account.deleted", userId } : undefined,
    };
    return { plan, result: { before: values.user } };
  });
  return before;
}

export async function setBan(call: Call, { banned, ...input }: Inputs["product"]["updateUser"]): Promise<ProductUser> {
  const shown = await getUser(call, input);
  await actOn(call, banned ? "ban" : "unban", input);
  return { ...shown, banned };
}

export async function resetTwoFactor(call: Call, input: Inputs["product"]["resetTwoFactor"]): Promise<void> {
  tellHolderOfSupport(call.env, "twoFactorReset", await actOn(call, "reset-two-factor", input), input.reason);
}

export async function signOutEverywhere(call: Call, input: Inputs["product"]["signOutUser"]): Promise<void> {
  tellHolderOfSupport(call.env, "signedOut", await actOn(call, "sign-out", input), input.reason);
}

export async function deleteUser(call: Call, input: Inputs["product"]["deleteUser"]): Promise<void> {
  await actOn(call, "delete", input);
}
