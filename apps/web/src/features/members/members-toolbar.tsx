import { limits, noDepartment, type Role } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { groupsQuery } from "../../lib/queries.ts";
import { FilterMenu } from "../../ui/filter-menu.tsx";
import { SearchInput } from "../../ui/search-input.tsx";
import type { MemberFilters } from "./members-query.ts";

interface MembersToolbarProps {
  filters: MemberFilters;
  onFilter: (changed: MemberFilters) => void;
  roles: Role[];
  total: number | undefined;
}

export function MembersToolbar({ filters, onFilter, roles, total }: MembersToolbarProps): ReactElement {
  const { t } = useTranslation();
  const { slug, departments, hasGroups } = useOrganization();
  const groups = useQuery({ ...groupsQuery(slug), enabled: hasGroups }).data?.items ?? [];
  return (
    <search className="mb-3 flex flex-wrap items-center gap-2">
      <SearchInput
        label={t("members.search")}
        value={filters.search ?? ""}
        maxLength={limits.searchLength}
        onChange={(search) => onFilter({ search })}
      />
      <FilterMenu
        name={t("members.column.role")}
        anyLabel={t("members.allRoles")}
        choices={[{ key: "owner", label: "" }, ...roles].map(({ key, label }) => ({
          value: key,
          label: roleName(t, key, label),
        }))}
        value={filters.role}
        onChange={(role) => onFilter({ role })}
      />
      {departments.length > 0 && (
        <FilterMenu
          name={t("members.column.department")}
          anyLabel={t("members.allDepartments")}
          choices={[
            ...departments.map(({ id, name }) => ({ value: id, label: name })),
            { value: noDepartment, label: t("members.noDepartment") },
          ]}
          value={filters.department}
          onChange={(department) => onFilter({ department })}
        />
      )}
      {hasGroups && (
        <FilterMenu
          name={t("groups.one")}
          anyLabel={t("groups.all")}
          choices={groups.map(({ id, name }) => ({ value: id, label: name }))}
          value={filters.group}
          onChange={(group) => onFilter({ group })}
        />
      )}
      <p aria-live="polite" className="min-h-5 text-muted tabular-nums max-sm:w-full max-sm:text-xs sm:ms-auto">
        {total !== undefined && t("members.count", { count: total })}
      </p>
    </search>
  );
}
