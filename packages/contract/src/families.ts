// Routes for clients that were written to other shapes. Their writes are for owners only.
import { oc } from "@orpc/contract";
import * as z from "zod";
import { id, password, timestamp } from "./fields.ts";
import { memberWithPermissions } from "./members.ts";

const membership = z.strictObject({ membershipId: id, password });
const teamMember = "/team-members/{membershipId}";

export const teamMembers = {
  update: oc
    .route({ method: "PUT", path: teamMember, summary: "Change a role, by role id" })
    .input(membership.extend({ roleId: id }))
    .output(memberWithPermissions),
  remove: oc
    .route({ method: "DELETE", path: teamMember, summary: "Remove a member, by membership id", successStatus: 204 })
    .input(membership),
};

const globalRole = z.enum(["owner", "billing", "admin"]);
const user = z.strictObject({ orgId: id, userId: id });
const ids = { user_id: z.string(), organisation_id: z.string() };
const path = "/organisations/{orgId}/users/{userId}";

export const globalRoles = {
  assign: oc
    .route({ method: "PUT", path: `${path}/global-role`, summary: "Give a global role, in place of the role held" })
    .input(user.extend({ role: globalRole, password }))
    .output(
      z.object({
        id: z.string(),
        ...ids,
        role: globalRole,
        created_at: timestamp.describe("When this role was granted."),
      }),
    ),
  remove: oc
    .route({
      method: "DELETE",
      path: `${path}/global-role`,
      summary: "Take away the global role; the person stays as a member",
      successStatus: 204,
    })
    .input(user.extend({ password })),
  get: oc
    .route({ method: "GET", path: `${path}/roles`, summary: "Read a user's global role and module roles" })
    .input(user)
    .output(
      z.object({
        ...ids,
        global_role: globalRole.nullable(),
        module_roles: z.array(
          z.object({
            module: z.string(),
            role: z.string(),
            resource_scope: z
              .record(z.string(), z.array(z.string()))
              .nullable()
              .describe("Ids by kind, such as `vault_ids`."),
          }),
        ),
      }),
    ),
};
