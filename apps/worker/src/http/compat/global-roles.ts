import type { Inputs, Outputs } from "@repo/contract";
import { decideGlobalRole, globalRoles } from "@repo/policy";
import { changeRole } from "../../domain/member/change-role.ts";
import { getMember } from "../../domain/member/get.ts";
import type { Call } from "../../engine/call.ts";
import { type Failure, type FieldProblem, failure, rethrowAs } from "../../lib/errors.ts";

type Family = Inputs["globalRoles"];

const inOwnCodes = rethrowAs({
  NOT_A_MEMBER: "OPERATION_FORBIDDEN",
  FORBIDDEN: "OPERATION_FORBIDDEN",
  SELF_CHANGE: "OPERATION_FORBIDDEN",
  MEMBER_NOT_FOUND: "NOT_FOUND",
  ROLE_NOT_FOUND: "NOT_FOUND",
});

/** This family's form of a 400. */
export function asValidationError({ message, data }: Failure): Failure {
  const { problems = [] } = (data ?? {}) as { problems?: FieldProblem[] };
  const errors = problems.map(({ field }) => ({
    field,
    code: field === "role" ? "ENUM_VALUE_INVALID" : "VALUE_INVALID",
  }));
  return failure("VALIDATION_ERROR", { message, data: { errors } });
}

function setGlobalRole(
  call: Call,
  { orgId, ...input }: Family["remove"],
  role: Family["assign"]["role"] | null,
): ReturnType<typeof changeRole> {
  return changeRole(
    call,
    { ...input, organizationId: orgId, role: role ?? "member" },
    (context, target, _role, dependents, safeguards) => decideGlobalRole(context, target, role, dependents, safeguards),
  ).catch(inOwnCodes);
}

export async function assignGlobalRole(call: Call, input: Family["assign"]): Promise<Outputs["globalRoles"]["assign"]> {
  const { id, userId, organizationId, roleGrantedAt, createdAt } = (await setGlobalRole(call, input, input.role))
    .stored;
  return {
    id,
    user_id: userId,
    organisation_id: organizationId,
    role: input.role,
    created_at: (roleGrantedAt ?? createdAt).toISOString(),
  };
}

export async function removeGlobalRole(call: Call, input: Family["remove"]): Promise<void> {
  await setGlobalRole(call, input, null);
}

export async function getRoles(call: Call, { orgId, userId }: Family["get"]): Promise<Outputs["globalRoles"]["get"]> {
  const member = await getMember(call, { organizationId: orgId, userId }).catch(inOwnCodes);
  return {
    user_id: userId,
    organisation_id: member.organizationId,
    global_role: globalRoles.find((key) => key === member.role) ?? null,
    module_roles: member.moduleRoles.map(({ module, role, resources }) => {
      const byKind = resources && [...Map.groupBy(resources, ({ kind }) => `${kind}_ids`)];
      return {
        module,
        role,
        resource_scope: byKind && Object.fromEntries(byKind.map(([name, alike]) => [name, alike.map(({ id }) => id)])),
      };
    }),
  };
}
