import type { Routes } from "../../engine/routes.ts";
import { countUnread, listNotices } from "./list.ts";
import { listFailedDeliveries } from "./list-failed-mail.ts";
import { markNoticesRead } from "./mark-read.ts";
import { retryDelivery } from "./retry-mail.ts";

export const noticeRoutes = {
  "notices.list": listNotices,
  "notices.unread": countUnread,
  "notices.markRead": markNoticesRead,
  "deliveries.listFailed": listFailedDeliveries,
  "deliveries.retry": retryDelivery,
} satisfies Partial<Routes>;
