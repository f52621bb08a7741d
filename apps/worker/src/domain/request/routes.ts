import type { Routes } from "../../engine/routes.ts";
import { approveRequest } from "./approve.ts";
import { askForRole } from "./create.ts";
import { declineRequest } from "./decline.ts";
import { listRequests } from "./list.ts";
import { withdrawRequest } from "./withdraw.ts";

export const requestRoutes = {
  "requests.list": listRequests,
  "requests.create": askForRole,
  "requests.approve": approveRequest,
  "requests.decline": declineRequest,
  "requests.withdraw": withdrawRequest,
} satisfies Partial<Routes>;
