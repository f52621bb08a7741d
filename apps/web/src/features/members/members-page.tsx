import type { Member } from "@repo/contract";
import { keepPreviousData, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { lazyRouteComponent } from "@tanstack/react-router";
import { SearchX, Users } from "lucide-react";
import { type ReactElement, Suspense, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { loadMoreOf } from "../../lib/paged-query.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { Button } from "../../ui/button.tsx";
import { EmptyState, ErrorState } from "../../ui/empty-state.tsx";
import { ListFooter } from "../../ui/list-footer.tsx";
import { SkeletonRows } from "../../ui/skeleton-rows.tsx";
import { MemberRows } from "./member-rows.tsx";
import { MembersHead } from "./members-head.tsx";
import { type MemberFilters, membersQuery } from "./members-query.ts";
import { MembersToolbar } from "./members-toolbar.tsx";

import { SelectAllBox } from "./select-box.tsx";
import { useSelection } from "./use-selection.ts";

const SelectionBar = lazyRouteComponent(() => import("./selection-bar.tsx"), "SelectionBar");
const RemoveDialog = lazyRouteComponent(() => import("./remove-dialog.tsx"), "RemoveDialog");

interface MembersPageProps {
  filters: MemberFilters;
  onFilter: (changed: MemberFilters) => void;
}

export function MembersPage({ filters, onFilter }: MembersPageProps): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const list = useInfiniteQuery({
    ...membersQuery(slug, filters),
    placeholderData: keepPreviousData,
    retryOnMount: false,
  });
  const roles = useQuery({ ...activeRolesQuery(slug), retryOnMount: false });
  // Someone renamed between two pages can be in both.
  const members = useMemo(
    () =>
      list.data && [...new Map(list.data.pages.flatMap(({ items }) => items).map((item) => [item.id, item])).values()],
    [list.data],
  );
  // Kept here rather than in the row, which may go while the dialog is open.
  const [removing, setRemoving] = useState<Member>();
  const total = list.data?.pages[0]?.total;
  const selected = useSelection(slug, filters, members);
  const selection = caller.can.changeMembers ? selected : undefined;

  function belowRows(): ReactElement {
    const failed = [list, roles].filter((query) => query.isLoadingError);
    if (failed[0]) {
      const retry = (): unknown => failed.map((query) => query.refetch());
      return <ErrorState title={t("members.failed")} error={failed[0].error} onRetry={retry} />;
    }
    if (!members || !roles.data) return <SkeletonRows label={t("members.loading")} />;
    if (members.length === 0) {
      return (
        <EmptyState icon={SearchX} title={t("members.noResults.title")} body={t("members.noResults.body")}>
          <Button
            onClick={() => onFilter({ search: undefined, role: undefined, department: undefined, group: undefined })}
          >
            {t("members.clearFilters")}
          </Button>
        </EmptyState>
      );
    }
    // The viewer is always a member, so an empty organization has one row.
    if (
      total === 1 &&
      !(filters.search || filters.role || filters.department || filters.group || list.isPlaceholderData)
    ) {
      return (
        <div className="border-t">
          <EmptyState icon={Users} title={t("members.empty.title")} body={t("members.empty.body")} />
        </div>
      );
    }
    return <ListFooter list={list} />;
  }

  return (
    <>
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
          {members && roles.data && (
            <MemberRows
              members={members}
              roles={roles.data}
              selection={selection}
              loadMore={loadMoreOf(list)}
              onRemove={setRemoving}
            />
          )}
        </table>
        {belowRows()}
      </div>
      <Suspense>{selection && selection.ids.size > 0 && <SelectionBar selection={selection} />}</Suspense>
      <Suspense>{removing && <RemoveDialog member={removing} onClose={() => setRemoving(undefined)} />}</Suspense>
    </>
  );
}
