import { oc } from "@orpc/contract";
import * as z from "zod";
import { entry } from "./audit.ts";
import { id, inOrganization, pageOf, paging, timestamp } from "./fields.ts";

const subject = { entry, people: z.int().describe("How many people the same write changed in this way.") };

const notice = z.object({ ...subject, read: z.boolean() });
export type Notice = z.infer<typeof notice>;

const unread = z.object({ unread: z.int().describe("Counted up to 100.") });

export const listNotices = oc
  .route({ method: "GET", path: "/organizations/{organizationId}/notices", summary: "List the caller's notices" })
  .input(inOrganization.extend(paging))
  .output(pageOf(notice));

export const countUnread = oc
  .route({ method: "GET", path: "/organizations/{organizationId}/notices/unread", summary: "Count unread notices" })
  .input(inOrganization)
  .output(unread);

export const markNoticesRead = oc
  .route({
    method: "POST",
    path: "/organizations/{organizationId}/notices/read",
    summary: "Mark the caller's notices read, up to an entry",
    successStatus: 204,
  })
  .input(inOrganization.extend({ throughSeq: z.int().min(0) }));

const delivery = z.object({
  ...subject,
  id: z.string(),
  address: z.string(),
  attempts: z.int(),
  error: z.string().nullable(),
  lastAttemptAt: timestamp.nullable(),
});
export type Delivery = z.infer<typeof delivery>;

export const listFailedDeliveries = oc
  .route({
    method: "GET",
    path: "/organizations/{organizationId}/deliveries/failed",
    summary: "List failed deliveries",
  })
  .input(inOrganization.extend(paging))
  .output(pageOf(delivery));

export const retryDelivery = oc
  .route({
    method: "POST",
    path: "/organizations/{organizationId}/deliveries/{deliveryId}/retry",
    summary: "Send a failed delivery again",
    successStatus: 204,
  })
  .input(inOrganization.extend({ deliveryId: id }));
