import type { Routes } from "../../engine/routes.ts";
import { createOrganization } from "./create.ts";
import { deleteOrganization } from "./delete.ts";
import { readOrganization } from "./get.ts";
import { listOrganizations } from "./list.ts";
import { transferOwnership } from "./transfer.ts";
import { updateOrganization } from "./update.ts";

export const organizationRoutes = {
  "organization.list": listOrganizations,
  "organization.get": readOrganization,
  "organization.delete": deleteOrganization,
  "organization.create": async (call, input) => readOrganization(call, await createOrganization(call, input)),
  "organization.update": async (call, input) => readOrganization(call, await updateOrganization(call, input)),
  "organization.transferOwnership": async (call, input) => readOrganization(call, await transferOwnership(call, input)),
} satisfies Partial<Routes>;
