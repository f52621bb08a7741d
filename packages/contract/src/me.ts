import { oc } from "@orpc/contract";
import * as z from "zod";
import { inOrganization } from "./fields.ts";
import { organizationSummary } from "./organizations.ts";

const user = z.object({ id: z.string(), name: z.string(), email: z.string(), language: z.string().nullable() });

const intent = z.enum(["read", "write"]).optional().describe("With `write`, a read-only API key is refused.");

export const me = {
  get: oc
    .$meta({ admitsApiKey: true })
    .route({
      method: "GET",
      path: "/me",
      summary: "Say who is calling, and in which organizations they are an active member",
    })
    .input(z.strictObject({ intent }).prefault({}))
    .output(z.object({ user, organizations: z.array(organizationSummary.extend({ role: z.string() })) })),
  getMembership: oc
    .route({
      method: "GET",
      path: "/organizations/{organizationId}/me",
      summary: "Say who is calling, and what they may do in an organization",
    })
    .input(inOrganization.extend({ intent }))
    .output(
      z.object({
        user,
        organization: organizationSummary.extend({ externalId: z.string().nullable() }),
        role: z.string(),
        permissions: z.array(z.string()).describe("Those that hold whatever the resource."),
      }),
    ),
};
