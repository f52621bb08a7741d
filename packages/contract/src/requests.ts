import { oc } from "@orpc/contract";
import * as z from "zod";
import { id, inOrganization, pageOf, paging, person, reason, roleKey, timestamp } from "./fields.ts";
import { limits } from "./limits.ts";

export const roleRequest = z.object({
  id: z.string(),
  member: person,
  role: z.string(),
  roleLabel: z.string(),
  heldRole: z.object({ key: z.string(), label: z.string() }).nullable().describe("The member's present role."),
  until: timestamp.nullable(),
  reason: z.string().nullable(),
  sponsorName: z
    .string()
    .nullable()
    .describe("The admin who made or endorsed it; null while it is only the member's own wish."),
  expiresAt: timestamp,
  can: z.object({ decide: z.boolean(), withdraw: z.boolean() }),
});
export type RoleRequest = z.infer<typeof roleRequest>;

const path = "/organizations/{organizationId}/requests";
const one = inOrganization.extend({ requestId: id });
const withNote = one.extend({ note: reason });

export const requests = {
  list: oc
    .route({ method: "GET", path, summary: "List open requests: all of them for an admin, otherwise one's own" })
    .input(inOrganization.extend(paging))
    .output(pageOf(roleRequest)),
  create: oc
    .route({ method: "POST", path, summary: "Ask for a role" })
    .input(inOrganization.extend({ role: roleKey, reason: z.string().trim().min(1).max(limits.reasonLength) }))
    .output(roleRequest),
  approve: oc
    .route({ method: "POST", path: `${path}/{requestId}/approve`, summary: "Approve a request" })
    .input(withNote)
    .output(
      z.object({ status: z.enum(["approved", "endorsed"]).describe("`endorsed` still waits for a second admin.") }),
    ),
  decline: oc
    .route({ method: "POST", path: `${path}/{requestId}/decline`, summary: "Decline a request", successStatus: 204 })
    .input(withNote),
  withdraw: oc
    .route({ method: "DELETE", path: `${path}/{requestId}`, summary: "Withdraw one's own request", successStatus: 204 })
    .input(one),
};
