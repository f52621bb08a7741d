import type { Inputs, Outputs } from "@repo/contract";
import {
  catalogueOf,
  type Decision,
  decideRoleChange,
  decideRoleOrOwnerChange,
  type MemberDependents,
  type Module,
  type OwnerSafeguards,
  permissionsOf,
  type RoleChangeOptions,
  unlessEdited,
} from "@repo/policy";
import { type Placeholder, sql } from "drizzle-orm";
import { checkProof } from "../../auth/reauthentication.ts";
import type { Call } from "../../engine/call.ts";
import { constantFact, type Facts } from "../../engine/fact.ts";
import type { OrganizationContext, OrganizationRef } from "../../engine/load.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { write } from "../../engine/write.ts";
import { modules } from "../module/facts.ts";
import { viewNewRequest } from "../request/view.ts";
import { dependentsOf, type MemberRef, oneMember, ownerBeside, refId, refKind } from "./facts.ts";
import { roleAfterChanges, targetAfterWrite, viewMember } from "./view.ts";

type Role = string | string[];
type RoleChange = {
  organizationId: OrganizationRef;
  role: Role;
  until?: Date;
  reason?: string;
  password?: string;
  expected?: { role: string; until: string | null } | undefined;
} & MemberRef;
type Changed = Outputs["organization"]["updateRole"] & { stored: StoredMember };
type Rule = (
  context: OrganizationContext,
  target: StoredMember | undefined,
  role: Role,
  dependents: MemberDependents,
  safeguards: OwnerSafeguards,
  options: RoleChangeOptions,
) => Decision;

const ordinary: Rule = (context, target, role, dependents, _safeguards, options) =>
  decideRoleChange(context, target, role, dependents, options);

interface RoleChangeFacts {
  target: StoredMember | undefined;
  dependents: MemberDependents;
  modules: Module[];
  otherOwner: StoredMember | undefined;
}

function factsAbout(ref: MemberRef<Placeholder>): Facts<RoleChangeFacts> {
  return { target: oneMember(ref), dependents: dependentsOf(ref), modules, otherOwner: constantFact(undefined) };
}

/** Kept between requests, so that their SQL is rendered once. */
const targetId = sql.placeholder("target");
const keptFacts = {
  memberId: factsAbout({ memberId: targetId }),
  userId: factsAbout({ userId: targetId }),
  email: factsAbout({ email: targetId }),
};

function factsFor(call: Call, ref: MemberRef): Facts<RoleChangeFacts> {
  const kept = keptFacts[refKind(ref)];
  return call.credential.kind === "service" ? { ...kept, otherOwner: ownerBeside(call, ref) } : kept;
}

/** Every way in comes here, each with the rule of `policy` that applies to it. */
export async function changeRole(
  call: Call,
  { organizationId, role, until, reason, password, expected, ...ref }: RoleChange,
  rule: Rule = ordinary,
): Promise<Changed> {
  const proofOf = await checkProof(call, password);
  const written = await write(call, {
    organizationId,
    reason,
    requires: "member:update",
    attempt: { action: "team.role.changed", target: refId(ref), role },
    facts: factsFor(call, ref),
    params: { target: refId(ref) },
    decide: (context, { target, dependents, otherOwner }, now) => {
      // Better Auth's answer has no place for a request.
      const asRequest = call.via === "better-auth" ? undefined : { id: crypto.randomUUID(), reason, now };
      const decision = rule(
        context,
        target,
        role,
        dependents,
        { proof: proofOf(context.account), otherOwner },
        { until, asRequest },
      );
      return unlessEdited(expected, { role: target?.role.key, until: target?.temporary?.until ?? null }, decision);
    },
  });

  const { organization, values, at, seq } = written;
  const after = written.changes.find((change) => change.action === "team.role.changed")?.after;
  const request = viewNewRequest(written);
  const stored = after
    ? targetAfterWrite(written, {
        ...roleAfterChanges(organization, written.changes, values.target?.id ?? ""),
        roleGrantedAt: at,
      })
    : { ...targetAfterWrite({ ...written, changes: [] }, {}), ...(request && { hasRequest: true }) };
  const permissions = permissionsOf(
    { ...values.dependents, member: stored },
    catalogueOf(organization, values.modules),
  );
  return {
    changed: after !== undefined,
    member: viewMember(written, stored),
    permissions,
    seq: after ? seq : null,
    request,
    stored,
  };
}

/** REST's role change, which also adds and demotes co-owners. */
export async function changeRoleOrOwner(
  call: Call,
  input: Inputs["members"]["setRole"],
): Promise<Outputs["members"]["setRole"]> {
  const { member, permissions, request } = await changeRole(call, input, decideRoleOrOwnerChange);
  return request ? { request } : { ...member, permissions };
}
