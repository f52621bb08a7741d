import * as z from "zod";
import { entry } from "./audit.ts";
import {
  flag,
  forOperator,
  forProduct,
  id,
  inOrganization,
  name,
  pageOf,
  paging,
  reason,
  roleKey,
  timestamp,
} from "./fields.ts";
import { health } from "./health.ts";
import { deliveryOfWebhook, testResult, webhookList, webhookUrl, withSecret } from "./integrations.ts";
import { emailAddress } from "./invitations.ts";
import { limits } from "./limits.ts";
import { member, memberFilters, memberWithPermissions } from "./members.ts";
import { movingIn } from "./moving-in.ts";
import { organizationSummary, seatFields, slug } from "./organizations.ts";
import { users } from "./users.ts";

const customer = organizationSummary.extend({
  externalId: z.string().nullable(),
  ...seatFields,
  suspended: z.boolean(),
  createdAt: timestamp,
  deletedAt: timestamp.nullable(),
});
export type ProductOrganization = z.infer<typeof customer>;

const externalId = id.meta({ description: "The product's own id for it.", examples: ["customer-1042"] });
const seats = z.int().min(1).max(limits.members).describe("Null for no limit.");

const organizations = "/product/organizations";
const hooks = "/product/webhooks";
const hook = `${hooks}/{webhookId}` as const;
const oneHook = z.strictObject({ webhookId: id });

export const product = {
  ...users,
  ...movingIn,
  health,
  getOrganization: forOperator
    .route({
      method: "GET",
      path: `${organizations}/{organizationId}`,
      summary: "Read an organization, also one that can still be restored",
    })
    .input(inOrganization)
    .output(customer),
  restoreOrganization: forOperator
    .route({
      method: "POST",
      path: `${organizations}/{organizationId}/restore`,
      summary: "Restore a customer's deleted organization",
    })
    .input(inOrganization.extend({ reason }))
    .output(customer),
  listMembers: forOperator
    .route({ method: "GET", path: `${organizations}/{organizationId}/members`, summary: "List a customer's members" })
    .input(memberFilters.extend(paging))
    .output(pageOf(member).extend({ total: z.int() })),
  listEntries: forOperator
    .route({
      method: "GET",
      path: `${organizations}/{organizationId}/audit`,
      summary: "List a customer's audit entries, newest first",
    })
    .input(inOrganization.extend(paging))
    .output(pageOf(entry)),
  createOrganization: forProduct
    .route({
      method: "POST",
      path: organizations,
      summary: "Create an organization for an owner; a known externalId gives the same one",
    })
    .input(
      z.strictObject({
        name,
        slug: slug.optional().describe("Made from the name if left out."),
        ownerEmail: emailAddress,
        ownerName: name.optional().describe("For an owner who has no account yet."),
        externalId: externalId.nullish(),
        seats: seats.nullish(),
      }),
    )
    .output(customer),
  listOrganizations: forOperator
    .route({ method: "GET", path: organizations, summary: "List every organization, by slug" })
    .input(
      z
        .strictObject({
          search: z
            .string()
            .max(limits.searchLength)
            .optional()
            .describe("A part of the name or the slug, an id, or a member's whole address."),
          externalId: externalId.optional(),
          deleted: flag.describe("Lists those that are deleted and can be restored, instead."),
          ...paging,
        })
        .prefault({}),
    )
    .output(pageOf(customer)),
  updateOrganization: forOperator
    .route({
      method: "PATCH",
      path: `${organizations}/{organizationId}`,
      summary: "Set an organization's seats or externalId, or suspend it",
    })
    .input(
      inOrganization.extend({
        seats: seats.nullish(),
        externalId: externalId.nullish(),
        suspended: z.boolean().optional(),
        reason,
      }),
    )
    .output(customer),
  setMember: forOperator
    .route({
      method: "PUT",
      path: `${organizations}/{organizationId}/members/{userId}`,
      summary: "Add or change a member without an invitation, an owner too",
    })
    .input(inOrganization.extend({ userId: id, role: roleKey, reason }))
    .output(memberWithPermissions),

  listWebhooks: forProduct
    .route({ method: "GET", path: hooks, summary: "List the product's webhook endpoints" })
    .output(webhookList),
  createWebhook: forProduct
    .route({ method: "POST", path: hooks, summary: "Add an endpoint for every organization's and user's events" })
    .input(z.strictObject({ url: webhookUrl }))
    .output(withSecret),
  updateWebhook: forProduct
    .route({
      method: "PATCH",
      path: hook,
      summary: "Switch one of the product's endpoints on or off",
      successStatus: 204,
    })
    .input(oneHook.extend({ active: z.boolean() })),
  deleteWebhook: forProduct
    .route({ method: "DELETE", path: hook, summary: "Delete one of the product's endpoints", successStatus: 204 })
    .input(oneHook),
  rotateWebhookSecret: forProduct
    .route({
      method: "POST",
      path: `${hook}/rotate-secret`,
      summary: "Make a new secret for one of the product's endpoints",
    })
    .input(oneHook)
    .output(withSecret),
  testWebhook: forProduct
    .route({ method: "POST", path: `${hook}/test`, summary: "Send a test event to one of the product's endpoints" })
    .input(oneHook)
    .output(testResult),
  listWebhookDeliveries: forProduct
    .route({
      method: "GET",
      path: `${hook}/deliveries`,
      summary: "List the deliveries to one of the product's endpoints",
    })
    .input(oneHook.extend(paging))
    .output(pageOf(deliveryOfWebhook.extend({ organizationId: z.string().nullable() }))),
  redeliverWebhook: forProduct
    .route({
      method: "POST",
      path: `${hook}/deliveries/{deliveryId}/redeliver`,
      summary: "Send one of the product's deliveries again",
      successStatus: 204,
    })
    .input(oneHook.extend({ deliveryId: id })),
};
