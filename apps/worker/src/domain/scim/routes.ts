import type { Routes } from "../../engine/routes.ts";
import { createToken, listRequests, listTokens, revokeToken } from "./tokens.ts";

export const scimRoutes = {
  "scim.listTokens": listTokens,
  "scim.createToken": createToken,
  "scim.revokeToken": revokeToken,
  "scim.listRequests": listRequests,
} satisfies Partial<Routes>;
