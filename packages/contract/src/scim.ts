import { oc } from "@orpc/contract";
import * as z from "zod";
import { flag, id, inOrganization, name, timestamp } from "./fields.ts";

const path = "/organizations/{organizationId}/scim-tokens";
const url = z.string().describe("The SCIM server's base address.");

const loggedRequest = z.object({
  id: z.int(),
  at: timestamp,
  token: z.string().describe("The token's name."),
  method: z.string(),
  path: z.string(),
  status: z.int(),
  subject: z.string().nullable().describe("The userName or group name that it was about."),
  code: z.string().nullable().describe("Why it failed, or what it left undone."),
  detail: z.string().nullable(),
});
export type ScimRequest = z.infer<typeof loggedRequest>;

export const scim = {
  listTokens: oc
    .route({ method: "GET", path, summary: "List SCIM tokens" })
    .input(inOrganization)
    .output(
      z.object({
        url,
        items: z.array(
          z.object({
            id: z.string(),
            name: z.string(),
            hint: z.string(),
            createdAt: timestamp,
            lastUsedAt: timestamp.nullable(),
          }),
        ),
      }),
    ),
  createToken: oc
    .route({ method: "POST", path, summary: "Make a SCIM token, which is shown once" })
    .input(inOrganization.extend({ name }))
    .output(z.object({ id: z.string(), token: z.string(), url })),
  revokeToken: oc
    .route({ method: "DELETE", path: `${path}/{tokenId}`, summary: "Revoke a SCIM token", successStatus: 204 })
    .input(inOrganization.extend({ tokenId: id })),
  listRequests: oc
    .route({
      method: "GET",
      path: "/organizations/{organizationId}/scim-requests",
      summary: "List recent SCIM requests, newest first",
    })
    .input(inOrganization.extend({ problems: flag.describe("Only those that failed or left something undone.") }))
    .output(z.object({ items: z.array(loggedRequest) })),
};
