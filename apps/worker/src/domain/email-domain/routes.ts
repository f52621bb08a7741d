import type { Routes } from "../../engine/routes.ts";
import { addDomain, listDomains, removeDomain, updateDomain, verifyDomain } from "./configure.ts";
import { joinByDomain, listJoinable } from "./join.ts";

export const domainRoutes = {
  "domains.list": listDomains,
  "domains.create": addDomain,
  "domains.verify": verifyDomain,
  "domains.update": updateDomain,
  "domains.delete": removeDomain,
  "domains.listJoinable": listJoinable,
  "domains.join": joinByDomain,
} satisfies Partial<Routes>;
