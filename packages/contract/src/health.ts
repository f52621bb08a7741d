import * as z from "zod";
import { forOperator } from "./fields.ts";

const organization = z.object({
  id: z.string(),
  name: z.string().nullable().describe("Null for the product's own trail."),
});
const capped = z.int().describe("Counted up to 1,000.");

const report = z.object({
  users: z.int(),
  organizations: z.int(),
  database: z.object({ bytes: z.number(), limit: z.number() }),
  mail: z.object({ limit: z.int(), reserve: z.int() }),
  days: z
    .array(
      z.object({
        date: z.string(),
        users: z.int().nullable(),
        organizations: z.int().nullable(),
        bytes: z.number().nullable(),
        mails: z.int(),
      }),
    )
    .describe("The last 30 in UTC, today last. The totals are as of each day's start, and null where none was noted."),
  busiest: z.array(z.object({ organization, entries: z.int() })).describe("By entries today and yesterday."),
  failedDeliveries: capped,
  lateDeliveries: capped,
  failing: z.array(z.object({ organization, deliveries: z.int() })),
  trailsBehind: capped,
  brokenTrails: z.array(z.object({ organization, firstBadSeq: z.int() })),
});
export type Health = z.infer<typeof report>;

export const health = forOperator
  .route({ method: "GET", path: "/product/health", summary: "Read the deployment's size, use and faults" })
  .output(report);
