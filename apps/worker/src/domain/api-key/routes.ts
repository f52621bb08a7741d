import type { Routes } from "../../engine/routes.ts";
import { createKey } from "./create.ts";
import { listKeys } from "./list.ts";
import { revokeKey } from "./revoke.ts";

export const apiKeyRoutes = {
  "apiKeys.list": listKeys,
  "apiKeys.create": createKey,
  "apiKeys.revoke": revokeKey,
} satisfies Partial<Routes>;
