import { oc } from "@orpc/contract";
import * as z from "zod";
import { department, id, inOrganization, name, password, person, reason, timestamp } from "./fields.ts";
import { limits } from "./limits.ts";

export const organizationSummary = z.object({ id: z.string(), name: z.string(), slug: z.string() });

const rolePolicy = z.enum(["admins", "ranked", "owners"]);

export const seatFields = {
  seats: z.int().nullable().describe("Null if there is no limit. Only the product sets it."),
  seatsUsed: z
    .int()
    .nullable()
    .describe("Members who are not suspended, and open invitations. Null if there is no limit."),
};

export const organization = organizationSummary.extend({
  ...seatFields,
  rolePolicy,
  requireApproval: z.boolean(),
  requireTwoFactor: z.boolean(),
  requireSso: z.boolean(),
  billingContact: person.nullable(),
  openRequests: z.int().describe("Of those that the caller may see."),
  createdAt: timestamp,
  departments: z.array(department),
  hasGroups: z.boolean(),
  revision: z.string().describe("Between two reads, it differs whenever this answer, the roles or the groups may."),
  caller: z.object({
    memberId: z.string(),
    userId: z.string(),
    role: z.string(),
    isRoleTemporary: z.boolean(),
    isSoleOwner: z.boolean().describe("Whether they are the only owner, beside other members."),
    permissions: z.array(z.string()).readonly(),
    invitableRoles: z.array(z.string()).describe("The keys of the roles with which the caller may invite."),
    can: z.object({
      readTrail: z.boolean(),
      manageIntegrations: z.boolean(),
      seeInvitations: z.boolean(),
      review: z.boolean().describe("Whether they may start access reviews."),
      editSettings: z.boolean(),
      changeMembers: z.boolean(),
      import: z.boolean(),
      editRoles: z.boolean(),
      seeResources: z.boolean(),
      manageResources: z.boolean(),
      manageOwnership: z.boolean().describe("Owners, role policy, billing contact, and deleting the organization."),
    }),
  }),
});
export type Organization = z.infer<typeof organization>;

export const slug = z
  .string()
  .trim()
  .toLowerCase()
  .max(limits.slugLength)
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "Expected letters a to z and digits, with single hyphens between them")
  .refine((text) => !/^[0-9a-f]{32}$/.test(text.replaceAll("-", "")), "Must not look like an id");

export const listOrganizations = oc
  .route({ method: "GET", path: "/organizations", summary: "List the caller's organizations" })
  .output(z.object({ items: z.array(organizationSummary) }));

export const createOrganization = oc
  .route({ method: "POST", path: "/organizations", summary: "Create an organization, owned by the caller" })
  .input(z.strictObject({ name, slug }))
  .output(organization);

const path = "/organizations/{organizationId}";

export const getOrganization = oc
  .route({ method: "GET", path, summary: "Read an organization" })
  .input(inOrganization)
  .output(organization);

export const updateOrganization = oc
  .route({ method: "PATCH", path, summary: "Change an organization's settings" })
  .input(
    inOrganization.extend(
      z
        .object({
          name,
          slug,
          rolePolicy,
          requireApproval: z.boolean(),
          requireTwoFactor: z.boolean(),
          requireSso: z.boolean().describe("Needs proof, and that an owner has signed in through the connection."),
          password,
          billingContactId: id.describe("An owner's user id."),
        })
        .partial().shape,
    ),
  )
  .output(organization);

export const deleteOrganization = oc
  .route({
    method: "DELETE",
    path,
    summary: "Delete an organization, which can be restored for 30 days",
    successStatus: 204,
  })
  .input(inOrganization);

export const restoreOrganization = oc
  .route({ method: "POST", path: `${path}/restore`, summary: "Restore a deleted organization, as it was" })
  .input(inOrganization.extend({ reason }))
  .output(organization);

export const listDeletedOrganizations = oc
  .route({
    method: "GET",
    path: "/deleted-organizations",
    summary: "List the deleted organizations that the caller can restore",
  })
  .output(z.object({ items: z.array(organizationSummary.extend({ restorableUntil: timestamp })) }));

export const leaveOrganization = oc
  .route({ method: "POST", path: `${path}/leave`, summary: "Leave an organization", successStatus: 204 })
  .input(inOrganization);

export const transferOwnership = oc
  .route({ method: "POST", path: `${path}/transfer-ownership`, summary: "Hand over ownership, and become an admin" })
  .input(inOrganization.extend({ userId: id, password, reason }))
  .output(organization);
