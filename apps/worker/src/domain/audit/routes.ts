import type { Routes } from "../../engine/routes.ts";
import { exportEntries } from "./export.ts";
import { listAccountEntries, listEntries } from "./list.ts";
import { listMembersAsOf } from "./members-as-of.ts";
import { verifyRecent, verifyTrail, watchVerification } from "./verify.ts";

export const auditRoutes = {
  "audit.list": listEntries,
  "product.listEntries": listEntries,
  "product.listAccountEntries": listAccountEntries,
  "audit.export": exportEntries,
  "audit.verify": verifyTrail,
  "audit.verifyRecent": verifyRecent,
  "audit.watchVerification": watchVerification,
  "audit.membersAsOf": listMembersAsOf,
} satisfies Partial<Routes>;
