import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { ownPath, product, productHome } from "../../lib/product.ts";

/** The way back to the product that we are part of. */
export function ProductLink(): ReactElement | null {
  const label = useTranslation().t("shell.backToProduct");
  const home = productHome(useOrganization());
  if (!home) return null;
  return (
    <a href={home} title={label} className="me-4 flex shrink-0 items-center rounded-md border-e pe-3">
      <img src={ownPath(product.logo)} alt={label} className="h-6 max-w-24 object-contain" />
    </a>
  );
}
