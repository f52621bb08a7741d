import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { ownPath } from "../../lib/product.ts";
import { buttonStyle } from "../../ui/button.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { ApiKeys } from "./api-keys.tsx";
import { Webhooks } from "./webhooks.tsx";

export function IntegrationsPage(): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <PageHeader title={t("integrations.title")} intro={t("integrations.intro")}>
        <a href={ownPath("/api/v1/docs")} hrefLang="en" className={buttonStyle()}>
          {t("integrations.reference")}
        </a>
      </PageHeader>
      <ApiKeys />
      {useOrganization().caller.can.manageIntegrations && <Webhooks />}
    </>
  );
}
