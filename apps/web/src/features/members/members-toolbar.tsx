import { limits, memberStatuses, noDepartment, type Role } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { ListFilter } from "lucide-react";
import type { ReactElement } from "react";
import { useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { groupsQuery } from "../../lib/queries.ts";
import { Button } from "../../ui/button.tsx";
import { FilterMenu } from "../../ui/filter-menu.tsx";
import { roleChoices } from "../../ui/role-choices.ts";
import { SearchInput } from "../../ui/search-input.tsx";
import type { MemberFilters } from "./member-filters.ts";
import { isFiltered } from "./member-filters.ts";

interface MembersToolbarProps {
  filters: MemberFilters;
  onFilter: (changed: MemberFilters) => void;
  roles: Role[];
  total: number | undefined;
}

export function MembersToolbar({ filters, onFilter, roles, total }: MembersToolbarProps): ReactElement {
  const { t } = useTranslation();
  const { slug, departments, hasGroups, caller } = useOrganization();
  const [isOpen, setOpen] = useState(isFiltered({ ...filters, search: undefined }));
  const statuses = memberStatuses.filter((status) => status !== "no-two-factor" || caller.can.manageOwnership);
  const groups = useQuery({ ...groupsQuery(slug), enabled: hasGroups }).data?.items ?? [];
  return (
    <search className="mb-1.5 flex flex-wrap items-center gap-x-2 gap-y-1.5 sm:mb-3 *:first:flex-1 max-sm:*:first:w-auto sm:gap-y-2 sm:*:first:max-w-80 sm:*:first:basis-48">
      <SearchInput
        label={t("members.search")}
        value={filters.search ?? ""}
        maxLength={limits.searchLength}
        onChange={(search) => onFilter({ search })}
      />
      <Button
        className="sm:hidden"
        aria-label={t("members.filters")}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <ListFilter className={isFiltered({ ...filters, search: undefined }) ? "text-accent" : "text-muted"} />
      </Button>
      <div className={`w-full flex-wrap gap-2 sm:contents ${isOpen ? "flex" : "hidden"}`}>
        <FilterMenu
          name={t("members.column.role")}
          anyLabel={t("members.allRoles")}
          choices={roleChoices(t, [{ key: "owner", label: "", builtIn: true }, ...roles])}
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
        {caller.can.changeMembers && (
          <FilterMenu
            name={t("members.status")}
            anyLabel={t("members.anyStatus")}
            choices={statuses.map((value) => ({
              value,
              label: t(`memberStatus.${value}`, { days: limits.inactiveDays }),
            }))}
            value={filters.status}
            onChange={(chosen) => onFilter({ status: statuses.find((status) => status === chosen) })}
          />
        )}
      </div>
      <p aria-live="polite" className="min-h-5 text-muted tabular-nums max-sm:w-full max-sm:text-xs sm:ms-auto">
        {total !== undefined && t("members.count", { count: total })}
      </p>
    </search>
  );
}
