import type { Inputs, Outputs } from "@repo/contract";
import {
  activeRoles,
  catalogueOf,
  check,
  customizablePermissions,
  holdsAllOf,
  knownPermissions,
  mayEditRole,
  mayEditRoles,
  noDependents,
} from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { modules } from "../module/facts.ts";
import { holderCounts } from "./facts.ts";

type Input = Inputs["roles"]["list"];

export async function listActiveRoles(call: Call, input: Input): Promise<Outputs["organization"]["listRoles"]> {
  return { items: activeRoles((await read(call, input, {})).organization) };
}

export async function listAllRoles(call: Call, input: Input): Promise<Outputs["roles"]["list"]> {
  const { values, ...context } = await read(call, input, { modules, holderCounts });
  const { organization, actor } = context;
  const catalogue = catalogueOf(organization, values.modules);
  const customizable = new Set(customizablePermissions(catalogue));
  const bareHolders = organization.roles.map((role) => ({ ...noDependents, member: { role, suspended: false } }));
  return {
    items: organization.roles.map((role) => ({
      ...role,
      members: values.holderCounts.get(role.key) ?? 0,
      can: { edit: mayEditRole(context, role) },
    })),
    permissions: knownPermissions(catalogue).map((key) => ({
      key,
      heldBy: bareHolders
        .filter((holder) => check(holder, values.modules, key).allowed)
        .map(({ member }) => member.role.key),
      customizable: customizable.has(key),
      grantable: customizable.has(key) && mayEditRoles(actor) && holdsAllOf(actor, [key]),
    })),
  };
}
