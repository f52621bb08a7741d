import { type Inputs, limits, type Outputs } from "@repo/contract";
import { catalogueOf, decidePlacement, permissionsOf, roleByKey } from "@repo/policy";
import { and, eq, sql } from "drizzle-orm";
import { invitation } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { unguarded, valueFact } from "../../engine/fact.ts";
import { hasTwoFactor } from "../../engine/member-rows.ts";
import { write } from "../../engine/write.ts";
import { personWhere } from "../account/facts.ts";
import { invitationsWhere, isPending } from "../invitation/facts.ts";
import { modules } from "../module/facts.ts";
import { expectedAt } from "../scim/facts.ts";
import { dependentsOf, isFull, oneMember, ownerBeside } from "./facts.ts";
import { newMember, roleAfterChanges, targetAfterWrite, viewMember } from "./view.ts";

export async function placeMember(
  call: Call,
  { userId, role, ...input }: Inputs["product"]["setMember"],
): Promise<Outputs["product"]["setMember"]> {
  const newMemberId = crypto.randomUUID();
  const written = await write(call, {
    ...input,
    requires: "member:create",
    attempt: { action: "team.member.added", target: userId, role },
    facts: {
      person: personWhere(sql`id = ${userId}`),
      twoFactor: unguarded<boolean>(
        valueFact(() => sql`(select ${hasTwoFactor} from user where id = ${userId})`, Boolean),
      ),
      target: oneMember({ userId }),
      dependents: dependentsOf({ userId }),
      otherOwner: ownerBeside(call, { userId }),
      invitations: invitationsWhere(() =>
        and(isPending, eq(invitation.email, sql`(select email from user where id = ${userId})`)),
      ),
      expected: expectedAt(sql`(select email from user where id = ${userId})`),
      isFull,
      modules,
    },
    decide: (context, values) =>
      decidePlacement(context, { ...values, role, newMemberId, memberLimit: limits.members }),
  });

  const { organization, values, at } = written;
  const held = roleAfterChanges(organization, written.changes, values.target?.id ?? newMemberId);
  const member =
    values.person && !values.target
      ? {
          ...newMember(
            { ...values.person, image: null, hasAuthenticator: values.twoFactor, hasVerifyingPasskey: false },
            {
              id: newMemberId,
              organizationId: organization.id,
              role: roleByKey(organization.roles, String(role)),
              createdAt: at,
            },
          ),
          ...held,
        }
      : targetAfterWrite(written, held);
  const permissions = permissionsOf({ ...values.dependents, member }, catalogueOf(organization, values.modules));
  return { ...viewMember(written, member), permissions };
}
