import type { Inputs } from "@repo/contract";
import { decideInvite, type PolicyContext, roleByKey } from "@repo/policy";
import { and, inArray, sql } from "drizzle-orm";
import { invitation, member } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { oneDepartment } from "../department/facts.ts";
import { membersWhere } from "../member/facts.ts";
import { invitationsWhere, isPending, type StoredInvitation } from "./facts.ts";
import { sentFields } from "./view.ts";

interface Sent {
  context: PolicyContext;
  invitations: StoredInvitation[];
}

export async function invite(
  call: Call,
  { organizationId, emails, role, departmentId }: Inputs["invitations"]["create"],
): Promise<Sent> {
  const addresses = [...new Set(emails)];
  const invitees = addresses.map((email) => ({ id: crypto.randomUUID(), email }));
  const written = await write(call, {
    organizationId,
    requires: "invitation:create",
    attempt: { action: "invitation.created", role },
    concerns: () => addresses.map((email) => ({ email })),
    facts: {
      department: oneDepartment(departmentId),
      members: membersWhere(() =>
        inArray(member.userId, sql`(select id from user where email in ${listOf(addresses)})`),
      ),
      pending: invitationsWhere(() => and(isPending, inArray(invitation.email, listOf(addresses)))),
    },
    decide: (context, values, now) => decideInvite(context, { invitees, role, now, ...values }),
  });
  const { organization, values, at: createdAt } = written;
  const terms = {
    organizationId: organization.id,
    role: roleByKey(organization.roles, String(role)),
    department: values.department ?? null,
    createdAt,
  };
  return {
    context: written,
    invitations: invitees.map((invitee) => ({ ...invitee, ...terms, ...sentFields(written) })),
  };
}
