import type { Outputs } from "@repo/contract";
import type { Routes } from "../../engine/routes.ts";
import { createOrganization } from "./create.ts";
import { createForProduct } from "./create-for-product.ts";
import { deleteOrganization } from "./delete.ts";
import { toCustomer } from "./facts.ts";
import { readOrganization } from "./get.ts";
import { importOrganization } from "./import.ts";
import { listOrganizations } from "./list.ts";
import { getForProduct, listForProduct } from "./list-for-product.ts";
import { listRestorable, restoreOrganization } from "./restore.ts";
import { setTerms } from "./set-terms.ts";
import { transferOwnership } from "./transfer.ts";
import { updateOrganization } from "./update.ts";
import { type OrganizationAfterWrite, viewOrganization } from "./view.ts";

const view = (after: OrganizationAfterWrite): Outputs["organization"]["get"] => viewOrganization(after, after.overview);

export const organizationRoutes = {
  "product.createOrganization": createForProduct,
  "product.listOrganizations": listForProduct,
  "product.getOrganization": getForProduct,
  "product.updateOrganization": setTerms,
  "product.restoreOrganization": async (call, input) => {
    const { organization, overview } = await restoreOrganization(call, input);
    return toCustomer({ ...organization, deletedAt: null, seatsUsed: overview.seatsUsed });
  },
  "product.importOrganization": importOrganization,
  "organization.list": listOrganizations,
  "organization.get": readOrganization,
  "organization.delete": deleteOrganization,
  "organization.listDeleted": listRestorable,
  "organization.restore": async (call, input) => view(await restoreOrganization(call, input)),
  "organization.create": async (call, input) => view(await createOrganization(call, input)),
  "organization.update": async (call, input) => view(await updateOrganization(call, input)),
  "organization.transferOwnership": async (call, input) => view(await transferOwnership(call, input)),
} satisfies Partial<Routes>;
