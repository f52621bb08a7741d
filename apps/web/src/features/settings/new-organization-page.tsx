import { useQuery } from "@tanstack/react-query";
import { Navigate, useNavigate } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { leaveFor, product, productHome } from "../../lib/product.ts";
import { organizationsQuery } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import { OrganizationFields } from "./organization-fields.tsx";

export function NewOrganizationPage(): ReactElement {
  const { t } = useTranslation();
  const navigate = useNavigate();
  async function create(field: (name: string) => string): Promise<void> {
    const { id, slug } = await api.organization.create({ name: field("name"), slug: field("slug") });
    const home = productHome({ id, slug });
    if (home) return leaveFor(home);
    queryClient.removeQueries({ queryKey: ["organization", slug] });
    await queryClient.invalidateQueries({ ...organizationsQuery, refetchType: "all" });
    await navigate({ to: "/app/$orgSlug/members", params: { orgSlug: slug } });
  }
  const hasOrganizations = Boolean(useQuery(organizationsQuery).data?.length);
  if (product.createOrganizations === "product" && hasOrganizations) return <Navigate to="/" replace />;
  if (product.createOrganizations === "product") {
    // Under a path of the product's, its own pages are at the root.
    const back = product.basePath && (
      <a href="/" className="link">
        {t("shell.backToProduct")}
      </a>
    );
    return <CardPage title={t("noOrganization.title")} intro={t("noOrganization.body")} links={back} />;
  }
  return (
    <CardPage title={t("newOrganization.title")} intro={t("newOrganization.intro")}>
      <Form wide submit={t("newOrganization.submit")} onSubmit={create}>
        <OrganizationFields />
      </Form>
    </CardPage>
  );
}
