import { eventIterator, oc } from "@orpc/contract";
import * as z from "zod";
import { auditActions } from "./audit-actions.ts";
import { asFile, fileResponse, id, inOrganization, pageOf, paging, person, timestamp } from "./fields.ts";

const values = z.record(z.string(), z.unknown()).nullable();

export const entry = z.object({
  seq: z.int(),
  at: timestamp,
  action: z.string(),
  outcome: z.enum(["success", "denied"]),
  actor: person.nullable(),
  target: person.nullable(),
  before: values,
  after: values,
  reason: z.string().nullable(),
  via: z
    .string()
    .describe(
      "The way in: `rpc`, `rest`, `api-key` or `better-auth` for a person; `product`, `operator`, `scim`, `sso` or `system` for an actor who is no member; `seed` for local demo and test data.",
    ),
  commitId: z.string().describe("Shared by the entries that were saved in one write."),
});
export type Entry = z.infer<typeof entry>;

const moment = z.union(
  [z.iso.datetime({ offset: true }), z.iso.date(), z.date().transform((date) => date.toISOString())],
  "Expected a date such as 2026-01-31, or a time with its zone such as 2026-01-31T09:30:00Z",
);

const filtered = inOrganization.extend({
  action: z.enum(auditActions).optional(),
  actorId: id.optional().describe("A user id."),
  targetId: id.optional().describe("A user id."),
  from: moment.optional().describe("Inclusive. A bare date starts at midnight UTC."),
  to: moment.optional().describe("Inclusive. A bare date covers that whole day in UTC."),
});

export const listEntries = oc
  .route({ method: "GET", path: "/organizations/{organizationId}/audit", summary: "List audit entries, newest first" })
  .input(filtered.extend(paging))
  .output(pageOf(entry));

export const exportEntries = oc
  .route({
    method: "GET",
    path: "/organizations/{organizationId}/audit/export",
    summary: "Stream audit entries as a file, oldest first (REST only)",
    ...asFile("text/csv", "application/x-ndjson"),
  })
  .input(filtered.extend({ format: z.enum(["csv", "jsonl"]).default("csv") }))
  .output(fileResponse);

const verification = z.object({
  intact: z.boolean(),
  sealedThrough: z.int(),
  firstBadSeq: z.int().nullable(),
  problem: z.enum(["altered", "missing", "resealed"]).nullable(),
  publicKey: z.string().describe("The Ed25519 key, in hex, against which exports are verified."),
});
export type Verification = z.infer<typeof verification>;

export const verifyTrail = oc
  .route({ method: "GET", path: "/organizations/{organizationId}/audit/verification", summary: "Verify the trail" })
  .input(inOrganization)
  .output(verification);

const recentVerification = verification.extend({
  wholeCheckedAt: timestamp.nullable().describe("When the last finished check of the whole trail began."),
});
export type RecentVerification = z.infer<typeof recentVerification>;

export const verifyRecent = oc
  .route({
    method: "GET",
    path: "/organizations/{organizationId}/audit/verification/recent",
    summary:
      "Verify a trail of up to 5,000 entries, or else its newest 2,000, and tell what the last check of the whole trail found",
  })
  .input(inOrganization)
  .output(recentVerification);

const verificationStep = z.object({ checked: z.int(), total: z.int(), result: verification.optional() });
export type VerificationStep = z.infer<typeof verificationStep>;

export const watchVerification = oc
  .route({
    method: "GET",
    path: "/organizations/{organizationId}/audit/verification/progress",
    summary: "Verify the trail, with progress as server-sent events; the last has the result",
  })
  .input(inOrganization)
  .output(eventIterator(verificationStep));

export const listMembersAsOf = oc
  .route({
    method: "GET",
    path: "/organizations/{organizationId}/audit/members",
    summary: "List the members as of a past moment, replayed from the trail",
  })
  .input(inOrganization.extend({ at: moment.describe("A bare date means the end of that day in UTC."), ...paging }))
  .output(
    pageOf(person.extend({ role: z.string(), roleLabel: z.string().nullable(), since: timestamp })).extend({
      total: z.int(),
    }),
  );
