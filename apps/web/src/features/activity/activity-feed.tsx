import { auditActions } from "@repo/contract";
import { actionName } from "@repo/i18n";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { ListFilter, SearchX } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { DateField } from "../../ui/date-field.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { EntrySummary } from "../../ui/entry-summary.tsx";
import { PagedList } from "../../ui/paged-list.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { entriesQuery, seqOf } from "./entries-query.ts";
import { type ActivityFilters, readActivityFilters } from "./filters.ts";
import { PersonFilter } from "./person-filter.tsx";
import { UndoButton } from "./undo-button.tsx";

interface ActivityFeedProps {
  filters: ActivityFilters;
  onFilter: (changed: ActivityFilters) => void;
}

export function ActivityFeed({ filters, onFilter }: ActivityFeedProps): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const backwards = Boolean(filters.from && filters.to && filters.from > filters.to);
  const list = useInfiniteQuery({
    ...entriesQuery(slug, filters),
    enabled: !backwards,
    placeholderData: keepPreviousData,
  });
  const seen = useMemo(
    () =>
      list.data?.pages.flatMap(({ items }) =>
        items.flatMap(({ actor, target }) => [actor ?? [], target ?? []].flat()),
      ) ?? [],
    [list.data],
  );

  const [showsFilters, setShowsFilters] = useState(Object.values(filters).some(Boolean));
  const noResults = (
    <EmptyState icon={SearchX} title={t("activity.noResults.title")} body={t("activity.noResults.body")}>
      <Button onClick={() => onFilter(readActivityFilters({}))}>{t("members.clearFilters")}</Button>
    </EmptyState>
  );
  return (
    <>
      <Button className="mb-3 sm:hidden" aria-expanded={showsFilters} onClick={() => setShowsFilters(!showsFilters)}>
        <ListFilter className={Object.values(filters).some(Boolean) ? "text-accent" : "text-muted"} />
        {t("members.filters")}
      </Button>
      <search
        className={`mb-3 grid grid-cols-2 gap-2 max-lg:*:first:col-span-2 lg:grid-cols-[1fr_1fr_1fr_9.5rem_9.5rem] [&_label]:text-xs [&_label]:text-muted ${showsFilters ? "" : "max-sm:hidden"}`}
      >
        <SelectField
          label={t("activity.action")}
          choices={[
            { value: "", label: t("activity.allActions") },
            ...auditActions.map((value) => ({ value, label: actionName(t, value) })),
          ]}
          value={filters.action ?? ""}
          onChange={({ target }) => onFilter({ action: auditActions.find((action) => action === target.value) })}
        />
        <PersonFilter
          label={t("activity.actor")}
          userId={filters.actor}
          seen={seen}
          onChange={(actor) => onFilter({ actor })}
        />
        <PersonFilter
          label={t("activity.target")}
          userId={filters.target}
          seen={seen}
          onChange={(target) => onFilter({ target })}
        />
        <DateField label={t("activity.from")} value={filters.from ?? ""} onChange={(from) => onFilter({ from })} />
        <DateField label={t("activity.to")} value={filters.to ?? ""} onChange={(to) => onFilter({ to })} />
      </search>
      {backwards ? (
        <Alert>{t("activity.badRange")}</Alert>
      ) : (
        <PagedList list={list} label={t("activity.feed")} keyOf={seqOf} empty={noResults}>
          {(entry) => (
            <div className="flex gap-2">
              <div className="min-w-0 flex-1">
                <EntrySummary entry={entry} />
              </div>
              <UndoButton entry={entry} />
            </div>
          )}
        </PagedList>
      )}
    </>
  );
}
