import { limits, type Member, type MemberSort, memberSorts, type Outputs } from "@repo/contract";
import type { InfiniteData } from "@tanstack/react-query";
import { api } from "../../lib/api.ts";
import { type PagedQuery, pagedQuery } from "../../lib/paged-query.ts";
import { queryClient } from "../../lib/query-client.ts";
import { textParam } from "../../lib/url.ts";

export interface MemberFilters {
  search?: string;
  role?: string;
  department?: string;
  group?: string;
  sort?: MemberSort;
}

export function readMemberFilters(params: { [Name in keyof MemberFilters]?: unknown }): MemberFilters {
  return {
    search: textParam(params.search, limits.searchLength),
    role: textParam(params.role),
    department: textParam(params.department),
    group: textParam(params.group),
    sort: memberSorts.find((sort) => sort === params.sort),
  };
}

/** The filters under the API's names. */
export function asInput({
  department: departmentId,
  group: groupId,
  ...rest
}: MemberFilters): Omit<MemberFilters, "department" | "group"> & { departmentId?: string; groupId?: string } {
  return { ...rest, departmentId, groupId };
}

type MemberPage = Outputs["organization"]["listMembers"];
type MemberPages = InfiniteData<MemberPage>;

export function membersQuery(slug: string, filters: MemberFilters): PagedQuery<MemberPage> {
  return pagedQuery(["organization", slug, "members", filters], (paging) =>
    api.organization.listMembers({ organizationId: slug, ...asInput(filters), ...paging }),
  );
}

/** Shows what the server has just said of one member, ahead of the refetch. `null` drops the row. */
export async function patchMember(slug: string, memberId: string, member: Member | null): Promise<void> {
  const lists = { queryKey: ["organization", slug, "members"] };
  // A fetch that began before the change would bring the old row back.
  await queryClient.cancelQueries(lists);
  const patch = (page: MemberPage): MemberPage => ({
    ...page,
    items: page.items.flatMap((item) => (item.id === memberId ? (member ?? []) : item)),
  });
  queryClient.setQueriesData<MemberPages>(lists, (data) => data && { ...data, pages: data.pages.map(patch) });
}
