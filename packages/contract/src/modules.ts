import { oc } from "@orpc/contract";
import * as z from "zod";
import { id, ifUnchanged, inOrganization, name } from "./fields.ts";
import { limits } from "./limits.ts";

const key = z.string().regex(/^[a-z][\w.-]{0,63}$/i, {
  error: ({ input }) =>
    `${JSON.stringify(String(input).slice(0, 80))} is not a letter followed by up to 63 letters, digits, dots, hyphens or underscores`,
});

const roles = z
  .array(z.strictObject({ key, name, actions: z.array(key).max(limits.moduleActions) }))
  .max(limits.moduleRoles)
  .refine((list) => new Set(list.map((role) => role.key)).size === list.length, "Two roles have the same key")
  .refine(
    (list) => new Set(list.flatMap(({ actions }) => actions)).size <= limits.moduleActions,
    `A module has at most ${limits.moduleActions} actions`,
  );

const module = z.object({ key: z.string(), name: z.string(), billing: z.boolean(), roles });
export type Module = z.infer<typeof module>;

const path = "/organizations/{organizationId}/modules";
const grantPath = "/organizations/{organizationId}/members/{userId}/module-roles/{module}";
const grant = inOrganization.extend({ userId: id, module: id });

export const modules = {
  list: oc
    .route({ method: "GET", path, summary: "List modules" })
    .input(inOrganization)
    .output(z.object({ items: z.array(module) })),
  save: oc
    .route({ method: "PUT", path: `${path}/{key}`, summary: "Create or replace a module" })
    .input(
      inOrganization.extend({
        key,
        name,
        billing: z.boolean().default(false),
        roles,
        expected: module.nullish().describe(ifUnchanged),
      }),
    )
    .output(module),
  delete: oc
    .route({
      method: "DELETE",
      path: `${path}/{key}`,
      summary: "Delete a module and revoke its roles",
      successStatus: 204,
    })
    .input(inOrganization.extend({ key: id })),
  grant: oc
    .route({ method: "PUT", path: grantPath, summary: "Give a member their one role in a module" })
    .input(
      grant.extend({
        role: id,
        // Required, so that leaving it out cannot grant everything by accident.
        resourceIds: z
          .array(id)
          .min(1, "List at least one resource, or give null for all")
          .max(limits.scopedResources)
          .nullable(),
        expected: z
          .strictObject({ role: id, resourceIds: z.array(id).max(limits.scopedResources).nullable() })
          .nullish()
          .describe(ifUnchanged),
      }),
    )
    .output(z.object({ module: z.string(), role: z.string(), resourceIds: z.array(z.string()).nullable() })),
  revoke: oc
    .route({ method: "DELETE", path: grantPath, summary: "Take away a member's role in a module", successStatus: 204 })
    .input(grant),
};
