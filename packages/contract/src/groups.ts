import { oc } from "@orpc/contract";
import * as z from "zod";
import { preview } from "./bulk.ts";
import { id, inOrganization, name, pageOf, paging, reason, roleKey, timestamp } from "./fields.ts";
import { limits } from "./limits.ts";
import { member, memberFilters } from "./members.ts";

const path = "/organizations/{organizationId}/groups";
const oneGroup = inOrganization.extend({ groupId: id });
const role = roleKey.nullish().describe("The role that its members hold, never `owner`. Null for none.");
const userIds = z.array(id).min(1).max(limits.bulk);
const groupIds = z
  .array(id)
  .max(limits.roleGroups)
  .describe("Every group that carries a role, first to last. None for the default order.");

const group = z.object({
  id: z.string(),
  name: z.string().meta({ examples: ["Engineering"] }),
  role: z.string().nullable(),
  roleLabel: z.string().nullable(),
  memberCount: z.int(),
  pushed: z.boolean().describe("Whether the identity provider sets its name and members."),
  createdAt: timestamp,
  can: z.object({
    rename: z.boolean(),
    changeRole: z.boolean(),
    addMembers: z.boolean(),
    removeMembers: z.boolean(),
    delete: z.boolean(),
  }),
});
export type GroupView = z.infer<typeof group>;

const done = z.object({ changed: z.int().describe("How many members now hold another role.") });

const change = z.union([
  z.strictObject({ groupId: id, role: roleKey.nullable() }),
  z.strictObject({ groupId: id, add: userIds }),
  z.strictObject({ groupId: id, remove: userIds }),
  z.strictObject({ groupId: id, delete: z.literal(true) }),
  z.strictObject({ order: groupIds }),
]);
export type GroupChange = z.infer<typeof change>;

export const groups = {
  list: oc
    .route({
      method: "GET",
      path,
      summary: "List groups: those that carry a role in their order, then the rest by name",
    })
    .input(inOrganization)
    .output(
      z.object({
        items: z.array(group),
        orderedByHand: z.boolean(),
        can: z.object({ create: z.boolean(), reorder: z.boolean() }),
      }),
    ),
  create: oc
    .route({ method: "POST", path, summary: "Add a group" })
    .input(inOrganization.extend({ name, role }))
    .output(group),
  update: oc
    .route({ method: "PATCH", path: `${path}/{groupId}`, summary: "Rename a group, or change the role that it gives" })
    .input(oneGroup.extend({ name: name.optional(), role, reason }))
    .output(group.extend(done.shape)),
  delete: oc
    .route({ method: "DELETE", path: `${path}/{groupId}`, summary: "Delete a group", successStatus: 204 })
    .input(oneGroup.extend({ reason })),
  listMembers: oc
    .route({ method: "GET", path: `${path}/{groupId}/members`, summary: "List a group's members" })
    .input(memberFilters.extend({ groupId: id, ...paging }))
    .output(pageOf(member).extend({ total: z.int() })),
  addMember: oc
    .route({ method: "PUT", path: `${path}/{groupId}/members/{userId}`, summary: "Add a member to a group" })
    .input(oneGroup.extend({ userId: id, reason }))
    .output(done),
  addMembers: oc
    .route({
      method: "POST",
      path: `${path}/{groupId}/members`,
      summary: "Add several members to a group: all of them, or none",
    })
    .input(oneGroup.extend({ userIds, reason }))
    .output(done),
  removeMember: oc
    .route({
      method: "DELETE",
      path: `${path}/{groupId}/members/{userId}`,
      summary: "Take a member out of a group",
      successStatus: 204,
    })
    .input(oneGroup.extend({ userId: id, reason })),
  reorder: oc
    .route({
      method: "PUT",
      path: "/organizations/{organizationId}/group-order",
      summary: "Say which group sets the role of someone who is in several",
    })
    .input(inOrganization.extend({ groupIds, reason }))
    .output(done),
  preview: oc
    .$meta({ reads: true })
    .route({
      method: "POST",
      path: "/organizations/{organizationId}/group-previews",
      summary: "See what a change to groups would do to their members",
    })
    .input(inOrganization.extend({ change }))
    .output(
      preview.extend({
        refusal: z.string().nullable().describe("The error code that the change would get."),
        subjects: z.array(z.string()).describe("What that is about, such as a limit."),
      }),
    ),
};
