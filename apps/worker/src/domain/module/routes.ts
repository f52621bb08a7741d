import type { Routes } from "../../engine/routes.ts";
import { grantModuleRole, replaceGrant } from "./grant.ts";
import { listModules } from "./list.ts";
import { replaceModule, saveModule } from "./save.ts";

export const moduleRoutes = {
  "modules.list": listModules,
  "modules.save": saveModule,
  "modules.delete": replaceModule,
  "modules.grant": grantModuleRole,
  "modules.revoke": replaceGrant,
} satisfies Partial<Routes>;
