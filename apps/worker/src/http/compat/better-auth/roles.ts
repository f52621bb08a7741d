import { nameSchema } from "@repo/contract";
import { catalogueOf, fromGrants, isSameName, permissionsOf, type Role, toGrants } from "@repo/policy";
import { eq } from "drizzle-orm";
import * as z from "zod";
import { moduleGrant } from "../../../db/schema.ts";
import { grantsWhere, modules } from "../../../domain/module/facts.ts";
import { createRole } from "../../../domain/role/create.ts";
import { deleteRole } from "../../../domain/role/delete.ts";
import { updateRole } from "../../../domain/role/update.ts";
import type { Call } from "../../../engine/call.ts";
import type { Attempt } from "../../../engine/denials.ts";
import { ownMembership } from "../../../engine/load.ts";
import { read } from "../../../engine/read.ts";
import { authorize } from "../../../engine/write.ts";
import { refusalFailure } from "../../../lib/errors.ts";
import { namedOrActive } from "./active-organization.ts";
import { id } from "./shapes.ts";

const grants = z.record(id, z.array(id)).transform((given): string[] => fromGrants(given));
const anyOrganization = z.object({ organizationId: id.optional() });
const oneRole = anyOrganization.extend({ roleName: id.optional(), roleId: id.optional() });

/** The plugin's `role` is our permanent key, so a new `roleName` changes only the label. */
function pluginRole({ id, organizationId, key, label, permissions }: Role & { organizationId: string }): object {
  return { id, organizationId, role: key, label, permission: toGrants(permissions) };
}

/** The plugin lists only the roles that an organization has made. */
async function customRoles(
  call: Call,
  named: string | undefined,
  attempt?: Attempt,
): Promise<(Role & { organizationId: string })[]> {
  const options = { organizationId: await namedOrActive(call, named), requires: "ac:read" } as const;
  const { organization } = await (attempt
    ? authorize(call, { ...options, attempt, facts: {} })
    : read(call, options, {}));
  return organization.roles
    .filter(({ builtIn }) => !builtIn)
    .map((role) => ({ ...role, organizationId: organization.id }));
}

/** `attempt` is the command that the role is looked up for, if any: its denial is recorded. */
async function findRole(call: Call, input: unknown, attempt?: Attempt): Promise<Role & { organizationId: string }> {
  const { roleId, roleName = "", organizationId } = oneRole.parse(input);
  const roles = await customRoles(call, organizationId, attempt);
  const role =
    roles.find(({ id, key }) => id === roleId || key === roleName) ??
    roles.find(({ label }) => isSameName(label, roleName));
  if (!role) throw refusalFailure({ refusal: "ROLE_NOT_FOUND", subjects: [roleId ?? roleName] });
  return role;
}

export async function list(call: Call, query: unknown): Promise<object[]> {
  return (await customRoles(call, anyOrganization.parse(query).organizationId)).map(pluginRole);
}

export async function get(call: Call, query: unknown): Promise<object> {
  return pluginRole(await findRole(call, query));
}

export async function create(call: Call, body: unknown): Promise<object> {
  const input = anyOrganization.extend({ role: nameSchema, permission: grants }).parse(body);
  const organizationId = await namedOrActive(call, input.organizationId);
  const role = await createRole(call, { organizationId, label: input.role, permissions: input.permission });
  return { success: true, roleData: pluginRole(role), statements: toGrants(role.permissions) };
}

export async function update(call: Call, body: unknown): Promise<object> {
  const { data } = z.object({ data: z.object({ roleName: nameSchema, permission: grants }).partial() }).parse(body);
  const { organizationId, key } = await findRole(call, body, { action: "role.updated" });
  return {
    success: true,
    roleData: pluginRole(
      await updateRole(call, { organizationId, key, label: data.roleName, permissions: data.permission }),
    ),
  };
}

export async function remove(call: Call, body: unknown): Promise<object> {
  const { organizationId, key } = await findRole(call, body, { action: "role.deleted" });
  await deleteRole(call, { organizationId, key });
  return { success: true };
}

/** Ours, because the plugin knows nothing of module roles. */
export async function hasPermission(call: Call, body: unknown): Promise<object> {
  const input = anyOrganization.extend({ permissions: grants.optional(), permission: grants.optional() }).parse(body);
  const { values, ...context } = await read(
    call,
    { organizationId: await namedOrActive(call, input.organizationId) },
    { modules, grants: grantsWhere(({ userId }) => eq(moduleGrant.userId, userId)) },
  );
  const held = permissionsOf(
    { member: ownMembership(context), assignments: [], grants: values.grants },
    catalogueOf(context.organization, values.modules),
  );
  const asked = input.permissions ?? input.permission ?? [];
  return { error: null, success: asked.length > 0 && asked.every((permission) => held.includes(permission)) };
}
