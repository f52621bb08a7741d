import { useQuery } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { ChevronsUpDown, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { product } from "../../lib/product.ts";
import { organizationsQuery } from "../../lib/queries.ts";
import { Avatar } from "../../ui/avatar.tsx";
import { Menu } from "../../ui/menu.tsx";

export function OrganizationSwitcher(): ReactElement {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const current = useOrganization();
  const { data: organizations = [current] } = useQuery(organizationsQuery);
  return (
    <div className="-ms-2.5 flex min-w-0">
      <Menu
        variant="quiet"
        label={t("shell.switchOrganization", { name: current.name })}
        pick={{
          value: current.slug,
          choices: organizations.map(({ slug, name }) => ({
            value: slug,
            label: name,
            icon: <Avatar name={name} of="organization" />,
          })),
          onChange: (orgSlug) => navigate({ to: "/app/$orgSlug/members", params: { orgSlug } }),
        }}
        actions={
          product.createOrganizations === "product"
            ? []
            : [
                {
                  label: t("newOrganization.title"),
                  icon: <Plus className="mx-1 text-muted" />,
                  onSelect: () => navigate({ to: "/new" }),
                },
              ]
        }
      >
        <Avatar name={current.name} of="organization" />
        <bdi className="truncate font-semibold text-ink">{current.name}</bdi>
        <ChevronsUpDown />
      </Menu>
    </div>
  );
}
