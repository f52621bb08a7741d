import { oc } from "@orpc/contract";
import * as z from "zod";
import { id, inOrganization, name, pageOf, paging } from "./fields.ts";
import { limits } from "./limits.ts";
import { resourceKinds } from "./resource-kinds.ts";

const kind = z.enum(resourceKinds);
export const assignmentStatus = z.enum(["active", "pending", "completed", "cancelled"]);
export const resourceSummary = z.object({ id: z.string(), kind, name: z.string() });

const settings = resourceSummary.extend({ adminOnly: z.boolean(), seats: z.int().nullable() });
const resource = settings.extend({
  assigned: z.int().describe("How many hold it, cancelled training aside."),
  ownStatus: assignmentStatus.nullable().describe("The caller's own assignment."),
});
export type Resource = z.infer<typeof resource>;

const assignment = z.object({ userId: z.string(), name: z.string(), email: z.string(), status: assignmentStatus });
export type Assignment = z.infer<typeof assignment>;

const options = {
  adminOnly: z.boolean().optional(),
  seats: z.int().min(0).max(limits.members).nullish().describe("Licenses only."),
};
const one = inOrganization.extend({ resourceId: id });
const path = "/organizations/{organizationId}/resources";
const assignments = `${path}/{resourceId}/assignments` as const;

export const resources = {
  list: oc
    .route({ method: "GET", path, summary: "List resources by name" })
    .input(
      inOrganization.extend({
        kind: kind.optional(),
        search: z.string().max(limits.searchLength).optional(),
        assignedTo: z.literal("me").optional(),
        ...paging,
      }),
    )
    .output(pageOf(resource)),
  get: oc
    .route({ method: "GET", path: `${path}/{resourceId}`, summary: "Read a resource" })
    .input(one)
    .output(resource),
  create: oc
    .route({ method: "POST", path, summary: "Add a resource" })
    .input(inOrganization.extend({ kind, name, ...options }))
    .output(settings),
  update: oc
    .route({ method: "PATCH", path: `${path}/{resourceId}`, summary: "Change a resource" })
    .input(one.extend({ name: name.optional(), ...options }))
    .output(settings),
  delete: oc
    .route({
      method: "DELETE",
      path: `${path}/{resourceId}`,
      summary: "Delete a resource and its assignments",
      successStatus: 204,
    })
    .input(one),
  listAssignments: oc
    .route({ method: "GET", path: assignments, summary: "List a resource's assignments" })
    .input(one.extend(paging))
    .output(pageOf(assignment)),
  assign: oc
    .route({
      method: "PUT",
      path: `${assignments}/{userId}`,
      summary: "Assign a member, or mark their training complete",
    })
    .input(one.extend({ userId: id, status: z.literal("completed").optional() }))
    .output(assignment),
  unassign: oc
    .route({
      method: "DELETE",
      path: `${assignments}/{userId}`,
      summary: "Unassign a member; pending training is marked cancelled",
      successStatus: 204,
    })
    .input(one.extend({ userId: id })),
};
