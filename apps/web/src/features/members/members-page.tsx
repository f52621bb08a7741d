import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { SearchX, Users } from "lucide-react";
import { type ReactElement, type ReactNode, Suspense, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { errorCode } from "../../lib/errors.ts";
import { lazyPage } from "../../lib/lazy-page.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { Button } from "../../ui/button.tsx";
import { EmptyState, ErrorState } from "../../ui/empty-state.tsx";
import { ListFooter } from "../../ui/list-footer.tsx";
import { SkeletonRows } from "../../ui/skeleton-rows.tsx";
import type { Acting } from "./member-acts.ts";
import { isFiltered, type MemberFilters, noFilters } from "./member-filters.ts";
import { MemberRows } from "./member-rows.tsx";
import { MembersHead } from "./members-head.tsx";
import { membersQuery } from "./members-query.ts";
import { MembersToolbar } from "./members-toolbar.tsx";
import { OwnerAdvice } from "./owner-advice.tsx";

import { SelectAllBox } from "./select-box.tsx";
import { useSelection } from "./use-selection.ts";

const SelectionBar = lazyPage(() => import("./selection-bar.tsx"), "SelectionBar");
const ActDialog = lazyPage(() => import("./act-dialog.tsx"), "ActDialog");

interface MembersPageProps {
  filters: MemberFilters;
  onFilter: (changed: MemberFilters) => void;
  /** What an organization of one is offered. */
  firstSteps: ReactNode;
}

export function MembersPage({ filters, onFilter, firstSteps }: MembersPageProps): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const list = useQuery({
    ...membersQuery(slug, filters),
    placeholderData: keepPreviousData,
    retryOnMount: false,
  });
  const roles = useQuery({ ...activeRolesQuery(slug), retryOnMount: false });
  const members = useMemo(() => list.data?.rows.map(({ member }) => member), [list.data]);
  // Kept here rather than in the row, which may go while the dialog is open.
  const [acting, setActing] = useState<Acting>();
  const total = list.data?.total;
  const selected = useSelection(slug, filters, members);
  const selection = caller.can.changeMembers ? selected : undefined;

  function belowRows(): ReactElement {
    const failed = [list, roles].filter((query) => query.isLoadingError);
    if (failed[0]) {
      const retry = (): unknown => failed.map((query) => query.refetch());
      return (
        <ErrorState
          title={t("members.failed")}
          error={failed[0].error}
          onRetry={
            errorCode(failed[0].error) === "FORBIDDEN" ? () => onFilter({ ...noFilters, sort: undefined }) : retry
          }
        />
      );
    }
    if (!members || !roles.data) return <SkeletonRows label={t("members.loading")} />;
    if (members.length === 0) {
      return (
        <EmptyState icon={SearchX} title={t("members.noResults.title")} body={t("members.noResults.body")}>
          <Button onClick={() => onFilter(noFilters)}>{t("members.clearFilters")}</Button>
        </EmptyState>
      );
    }
    // The viewer is always a member, so an empty organization has one row.
    if (total === 1 && !isFiltered(filters) && !list.isPlaceholderData) {
      return (
        <div className="border-t">
          <EmptyState icon={Users} title={t("members.empty.title")} body={t("members.empty.body")}>
            {firstSteps}
          </EmptyState>
        </div>
      );
    }
    return (
      <ListFooter
        list={{
          isError: list.isError,
          error: list.error,
          refetch: list.refetch,
          hasNextPage: list.data?.hasMore ?? false,
        }}
      />
    );
  }

  return (
    <div className="flex flex-col">
      <OwnerAdvice />
      <MembersToolbar filters={filters} onFilter={onFilter} roles={roles.data ?? []} total={total} />
      <div className="card">
        <table
          aria-label={t("members.title")}
          aria-rowcount={total === undefined ? -1 : total + 1}
          aria-busy={list.isPlaceholderData}
          className="block"
        >
          <MembersHead
            sort={filters.sort ?? "name"}
            onSort={(sort) => onFilter({ sort: sort === "name" ? undefined : sort })}
          >
            {selection && <SelectAllBox selection={selection} total={total ?? 0} />}
          </MembersHead>
          {list.data && roles.data && (
            <MemberRows
              list={list.data}
              roles={roles.data}
              selection={selection}
              onAct={setActing}
              fetchInSight={list.isFetching || list.isError ? undefined : list.refetch}
            />
          )}
        </table>
        {belowRows()}
      </div>
      <Suspense>{selection && selection.ids.size > 0 && <SelectionBar selection={selection} />}</Suspense>
      <Suspense>{acting && <ActDialog {...acting} onClose={() => setActing(undefined)} />}</Suspense>
    </div>
  );
}
