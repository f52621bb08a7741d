import type { Member } from "@repo/contract";
import { limits } from "@repo/contract";
import { api } from "../../lib/api.ts";
import type { Query } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { asInput, type MemberFilters } from "./member-filters.ts";
import { type MemberList, withPage } from "./member-window.ts";

/** The first row in sight, and whether the next fetch is only because other rows have come into sight. */
export const sight = { first: 0, isScrolling: false };

const rowsAbove = 30;
const stretch = 100;

export function membersQuery(slug: string, filters: MemberFilters): Query<MemberList> {
  const queryKey = ["organization", slug, "members", filters];
  async function queryFn(): Promise<MemberList> {
    const known = queryClient.getQueryData<MemberList>(queryKey);
    const isSameRound = sight.isScrolling && !queryClient.getQueryState(queryKey)?.isInvalidated;
    sight.isScrolling = false;
    const start = Math.max(0, Math.min(sight.first, known?.rows.length ?? 0) - rowsAbove);
    // The first page is small so that it shows quickly.
    const paging = known && { cursor: known.rows[start - 1]?.cursor, limit: isSameRound ? limits.pageSize : stretch };
    const page = await api.organization.listMembers({ organizationId: slug, ...asInput(filters), ...paging });
    return withPage(
      queryClient.getQueryData<MemberList>(queryKey),
      start,
      page,
      (known?.round ?? 0) + Number(!isSameRound),
    );
  }
  return { queryKey, queryFn, gcTime: 10_000 };
}

/** Shows what the server has just said of one member, ahead of the refetch. `null` drops the row. */
export async function patchMember(slug: string, memberId: string, member: Member | null): Promise<void> {
  const lists = { queryKey: ["organization", slug, "members"] };
  // A fetch that began before a removal would bring the row back.
  const wasFetching = !member && queryClient.isFetching(lists) > 0;
  if (wasFetching) await queryClient.cancelQueries(lists);
  queryClient.setQueriesData<MemberList>(
    lists,
    (list) =>
      list && {
        ...list,
        rows: list.rows.flatMap((row) => (row.member.id !== memberId ? row : member ? { ...row, member } : [])),
      },
  );
  if (wasFetching) void queryClient.invalidateQueries(lists);
}
