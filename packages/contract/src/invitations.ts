import { oc } from "@orpc/contract";
import * as z from "zod";
import { normalizeAddress } from "./addresses.ts";
import { department, id, inOrganization, pageOf, paging, roleKey, timestamp } from "./fields.ts";
import { limits } from "./limits.ts";
import { organizationSummary } from "./organizations.ts";

const terms = z.object({
  id: z.string(),
  email: z.string(),
  role: z.string(),
  roleLabel: z.string(),
  department: department.nullable(),
  inviterName: z.string().nullable(),
  createdAt: timestamp,
  expiresAt: timestamp,
});

const invitation = terms.extend({
  status: z.enum(["pending", "expired", "undelivered"]),
  waitingUntil: timestamp.nullable().describe("Set while a limit on mail holds back its message."),
  can: z.object({ resend: z.boolean(), cancel: z.boolean() }),
});
export type Invitation = z.infer<typeof invitation>;

const offer = terms.extend({
  status: z.enum(["pending", "expired", "accepted", "declined", "cancelled"]),
  organization: organizationSummary,
});
export type InvitationOffer = z.infer<typeof offer>;

/** In its one spelling. It is the check that sign-up makes, so whoever is invited can sign up. */
export const emailAddress = z
  .string()
  .overwrite(normalizeAddress)
  .pipe(
    z
      .email({ error: ({ input }) => `${JSON.stringify(String(input).slice(0, 254))} is not an e-mail address` })
      .max(254),
  );

const sent = "/organizations/{organizationId}/invitations";
const received = "/invitations";
const sentOne = inOrganization.extend({ invitationId: id });
const sentMany = inOrganization.extend({
  invitationIds: z.array(id).min(1).max(limits.bulk).describe("Those that are no longer open are passed over."),
});
const receivedOne = z.strictObject({ invitationId: id });

export const invitations = {
  list: oc
    .route({ method: "GET", path: sent, summary: "List unanswered invitations, newest first" })
    .input(
      inOrganization.extend({
        search: z.string().max(limits.searchLength).optional().describe("A part of the address."),
        ...paging,
      }),
    )
    .output(pageOf(invitation)),
  create: oc
    .route({ method: "POST", path: sent, summary: "Invite one or many addresses: all of them, or none" })
    .input(
      inOrganization.extend({
        emails: z.array(emailAddress).min(1).max(limits.bulk),
        role: roleKey,
        departmentId: id.nullish(),
      }),
    )
    .output(z.object({ items: z.array(invitation) })),
  resend: oc
    .route({
      method: "POST",
      path: `${sent}/{invitationId}/resend`,
      summary: "Mail an invitation again, valid for 7 more days",
    })
    .input(sentOne)
    .output(invitation),
  cancel: oc
    .route({ method: "DELETE", path: `${sent}/{invitationId}`, summary: "Cancel an invitation", successStatus: 204 })
    .input(sentOne),

  resendMany: oc
    .route({
      method: "POST",
      path: "/organizations/{organizationId}/invitation-resends",
      summary: "Mail several invitations again: all of them, or none",
    })
    .input(sentMany)
    .output(z.object({ changed: z.int() })),
  cancelMany: oc
    .route({
      method: "POST",
      path: "/organizations/{organizationId}/invitation-cancellations",
      summary: "Cancel several invitations: all of them, or none",
    })
    .input(sentMany)
    .output(z.object({ changed: z.int() })),
  listReceived: oc
    .route({ method: "GET", path: received, summary: "List the live invitations to the caller's address" })
    .output(z.object({ items: z.array(offer) })),
  get: oc
    .$meta({ public: true })
    .route({
      method: "GET",
      path: `${received}/{invitationId}`,
      summary: "Read an invitation by its link; needs no sign-in",
      spec: (operation) => ({ ...operation, security: [] }),
    })
    .input(receivedOne)
    .output(
      offer.extend({
        replacedBy: z.string().nullable().describe("If this one is over: the open invitation to the same address."),
      }),
    ),
  accept: oc
    .route({ method: "POST", path: `${received}/{invitationId}/accept`, summary: "Accept an invitation" })
    .input(receivedOne)
    .output(offer),
  decline: oc
    .route({ method: "POST", path: `${received}/{invitationId}/decline`, summary: "Decline an invitation" })
    .input(receivedOne)
    .output(offer),
};
