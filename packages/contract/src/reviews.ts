import { oc } from "@orpc/contract";
import { reviewDecisions, reviewOutcomes, suggestionCauses } from "@repo/policy/review-kinds";
import * as z from "zod";
import { preview } from "./bulk.ts";
import {
  asFile,
  fileResponse,
  id,
  ifUnchanged,
  inOrganization,
  name,
  pageOf,
  paging,
  person,
  reason,
  roleKey,
  timestamp,
} from "./fields.ts";
import { limits } from "./limits.ts";

const path = "/organizations/{organizationId}/reviews";
const oneReview = inOrganization.extend({ reviewId: id });

const yearMs = 366 * 24 * 60 * 60 * 1000;
const dueAt = z
  .union(
    [z.iso.datetime({ offset: true }), z.iso.date().transform((date) => `${date}T23:59:59Z`), z.date()],
    "Expected a date such as 2026-01-31, or a time with its zone",
  )
  .transform((time) => new Date(time))
  .refine((time) => time.getTime() > Date.now(), "Must be in the future")
  .refine((time) => time.getTime() < Date.now() + yearMs, "Must be within a year")
  .describe("A bare date means the end of that day in UTC.");

const repeat = z
  .union([z.enum(["once", "quarterly"]), z.boolean()], 'Expected "once" or "quarterly"')
  .describe("With `quarterly`, or true, the same review starts again three months after this one did.");

const outcome = z.enum(reviewOutcomes);
const decision = z.enum(reviewDecisions);

const review = z.object({
  id: z.string(),
  name: z.string().meta({ examples: ["Quarterly review"] }),
  status: z.enum(["open", "completed"]),
  dueAt: timestamp,
  roles: z
    .array(z.object({ key: z.string(), label: z.string() }))
    .nullable()
    .describe("Null for everyone."),
  reviewers: z.array(person).nullable().describe("Null for any admin. Owners may always decide."),
  repeat: z.enum(["once", "quarterly"]),
  nextAt: timestamp.nullable().describe("When the next one starts."),
  startedAt: timestamp,
  startedBy: person.nullable(),
  completedAt: timestamp.nullable(),
  total: z.int(),
  decided: z.int(),
  reportHash: z.string().nullable(),
  can: z.object({ decide: z.boolean(), complete: z.boolean(), changeRepeat: z.boolean(), delete: z.boolean() }),
});
export type ReviewView = z.infer<typeof review>;

const reportItem = person.extend({
  role: z.string(),
  roleLabel: z.string(),
  until: timestamp.nullable(),
  department: z.string().nullable(),
  suspended: z.boolean(),
  twoFactor: z.boolean(),
  joinedAt: timestamp,
  lastActiveAt: timestamp.nullable(),
  grantedAt: timestamp,
  grantedBy: z.string().nullable().describe("The name of whoever gave the role, if a person did."),
  grantedVia: z.string().nullable().describe("As an audit entry's `via`."),
  group: z.string().nullable().describe("The group that sets the role."),
  groupIsPushed: z.boolean().describe("Whether the identity provider sets that group's members."),
  provisioned: z.boolean().describe("Whether the identity provider manages this member."),
  decision: decision.nullable(),
  newRole: z.string().nullable(),
  newRoleLabel: z.string().nullable(),
  note: z.string().nullable(),
  decidedBy: person.nullable(),
  decidedAt: timestamp.nullable(),
  selfReviewed: z.boolean(),
  outcome: outcome.describe("While the review is open: what completing it now would do."),
  cause: z
    .string()
    .nullable()
    .describe(
      "Why a decision is not applied: `ROLE_CHANGED`, `REVIEWER_LOST_RIGHTS`, or the error code that it would get.",
    ),
});

const item = reportItem.extend({
  suggestion: z.object({
    decision,
    cause: z.enum(suggestionCauses),
    days: z.int(),
    reason: z.string().meta({ examples: ["No activity for 120 days"] }),
  }),
  version: z.int(),
  can: z.object({ decide: z.boolean() }),
});
export type ReviewItemView = z.infer<typeof item>;

const outcomes = z.record(outcome, z.int());

export type ReviewReport = Pick<
  ReviewView,
  "id" | "name" | "dueAt" | "roles" | "reviewers" | "startedAt" | "startedBy"
> & {
  format: string;
  organization: { id: string; name: string };
  completedAt: string;
  completedBy: ReviewView["startedBy"];
  outcomes: z.infer<typeof outcomes>;
  remark: string;
  items: z.infer<typeof reportItem>[];
  hash: string;
};

const verdict = oneReview.extend({
  decision,
  role: roleKey.optional().describe("The new role, for `change`."),
  note: reason,
});

export const reviews = {
  list: oc
    .route({ method: "GET", path, summary: "List access reviews, newest first" })
    .input(inOrganization.extend(paging))
    .output(pageOf(review)),
  start: oc
    .route({ method: "POST", path, summary: "Start an access review" })
    .input(
      inOrganization.extend({
        name,
        dueAt,
        roles: z.array(id).min(1).max(limits.customRoles).nullish().describe("Role keys. Without them, everyone."),
        reviewerIds: z.array(id).min(1).max(limits.reviewers).nullish().describe("User ids of admins or owners."),
        repeat: repeat.nullish(),
      }),
    )
    .output(review),
  get: oc
    .route({ method: "GET", path: `${path}/{reviewId}`, summary: "Get an access review" })
    .input(oneReview)
    .output(review),
  update: oc
    .route({ method: "PATCH", path: `${path}/{reviewId}`, summary: "Say whether a review repeats", successStatus: 204 })
    .input(oneReview.extend({ repeat })),
  delete: oc
    .route({
      method: "DELETE",
      path: `${path}/{reviewId}`,
      summary: "Delete a review with its decisions",
      successStatus: 204,
    })
    .input(oneReview.extend({ reason })),
  listItems: oc
    .route({
      method: "GET",
      path: `${path}/{reviewId}/items`,
      summary: "List a review's members as they were at its start",
    })
    .input(oneReview.extend({ show: z.enum(["undecided", "keep", "change", "remove"]).optional(), ...paging }))
    .output(pageOf(item)),
  decide: oc
    .route({ method: "PUT", path: `${path}/{reviewId}/items/{userId}`, summary: "Decide about one member" })
    .input(
      verdict.extend({
        userId: id,
        expected: decision.nullish().describe(ifUnchanged),
        expectedVersion: z
          .int()
          .optional()
          .describe("The item's `version`. Unlike `expected`, it covers the role and the note."),
      }),
    )
    .output(item),
  decideMany: oc
    .route({
      method: "POST",
      path: `${path}/{reviewId}/decisions`,
      summary: "Decide about several members: all of them, or none",
    })
    .input(
      verdict.extend({
        userIds: z.array(id).min(1).max(limits.bulk),
        expectedVersions: z
          .record(id, z.int())
          .optional()
          .describe("By user id, the `version` of each item as you last saw it."),
        unlessDecided: z.boolean().default(false).describe("Passes over those who have a decision."),
      }),
    )
    .output(z.object({ changed: z.int() })),
  preview: oc
    .route({ method: "GET", path: `${path}/{reviewId}/preview`, summary: "See what completing a review would do" })
    .input(oneReview)
    .output(
      preview.extend({
        outcomes,
        listed: z
          .array(reportItem)
          .describe("The first 100 of those who would be changed or removed, or whose decision would not be applied."),
        revision: z.int(),
      }),
    ),
  complete: oc
    .route({
      method: "POST",
      path: `${path}/{reviewId}/complete`,
      summary: "Apply a review's decisions and seal its report",
    })
    .input(
      oneReview.extend({
        expected: z
          .int()
          .optional()
          .describe("The preview's `revision`. If a decision has been made since, the answer is `EDITED_MEANWHILE`."),
        reason,
      }),
    )
    .output(review.extend({ outcomes })),
  report: oc
    .route({
      method: "GET",
      path: `${path}/{reviewId}/report`,
      summary: "Download a completed review's report (REST only)",
      ...asFile("application/json", "text/csv"),
    })
    .input(oneReview.extend({ format: z.enum(["json", "csv"]).default("json") }))
    .output(fileResponse),
};
