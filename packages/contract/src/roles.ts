import { oc } from "@orpc/contract";
import * as z from "zod";
import { id, inOrganization, name, reason } from "./fields.ts";
import { limits } from "./limits.ts";

export const role = z.object({
  id: z.string(),
  key: z.string(),
  label: z.string(),
  description: z.string().nullable(),
  builtIn: z.boolean(),
  active: z.boolean(),
  permissions: z.array(z.string()).readonly(),
});
export type Role = z.infer<typeof role>;

const roleInUse = role.extend({ members: z.int(), can: z.object({ edit: z.boolean() }) });
export type RoleInUse = z.infer<typeof roleInUse>;

export const listActiveRoles = oc
  .route({
    method: "GET",
    path: "/organizations/{organizationId}/active-roles",
    summary: "List the roles that can be given",
  })
  .input(inOrganization)
  .output(z.object({ items: z.array(role) }));

const definition = z.object({
  label: name,
  description: z.string().trim().max(limits.nameLength).nullish(),
  permissions: z.array(id.meta({ examples: ["audit:read"] })).max(limits.rolePermissions),
  active: z.boolean().optional(),
});

const going = inOrganization.extend({
  key: id,
  replacement: id
    .optional()
    .describe("The key of the role for its holders and invitations, if it is deleted or switched off."),
  reason,
});

const path = "/organizations/{organizationId}/roles";

export const roles = {
  list: oc
    .route({ method: "GET", path, summary: "List every role, owner and inactive ones included" })
    .input(inOrganization)
    .output(
      z.object({
        items: z.array(roleInUse),
        permissions: z
          .array(
            z.object({
              key: z.string(),
              heldBy: z.array(z.string()),
              customizable: z.boolean(),
              grantable: z.boolean(),
            }),
          )
          .describe(
            "Every permission: the roles that hold it, whether a custom role may, and whether the caller may put it in one.",
          ),
      }),
    ),
  create: oc
    .route({ method: "POST", path, summary: "Create a custom role" })
    .input(inOrganization.extend(definition.shape))
    .output(role),
  update: oc
    .route({ method: "PATCH", path: `${path}/{key}`, summary: "Rename, edit, or switch a role on or off" })
    .input(
      going.extend(definition.partial().shape).extend({
        addPermissions: definition.shape.permissions
          .optional()
          .describe("Unlike `permissions`, these two leave the others as they are."),
        removePermissions: definition.shape.permissions.optional(),
      }),
    )
    .output(role),
  delete: oc
    .route({ method: "DELETE", path: `${path}/{key}`, summary: "Delete a custom role", successStatus: 204 })
    .input(going),
};
