import { limits, type MemberSort, type MemberStatus, memberSorts, memberStatuses } from "@repo/contract";
import { textParam } from "../../lib/url.ts";

export interface MemberFilters {
  search?: string;
  role?: string;
  department?: string;
  group?: string;
  status?: MemberStatus;
  sort?: MemberSort;
}

export const noFilters: MemberFilters = {
  search: undefined,
  role: undefined,
  department: undefined,
  group: undefined,
  status: undefined,
};

export function readMemberFilters(params: { [Name in keyof MemberFilters]?: unknown }): MemberFilters {
  return {
    search: textParam(params.search, limits.searchLength),
    role: textParam(params.role),
    department: textParam(params.department),
    group: textParam(params.group),
    status: memberStatuses.find((status) => status === params.status),
    sort: memberSorts.find((sort) => sort === params.sort),
  };
}

export function isFiltered(filters: MemberFilters): boolean {
  return Object.values({ ...filters, sort: undefined }).some(Boolean);
}

/** The filters under the API's names. */
export function asInput({
  department: departmentId,
  group: groupId,
  ...rest
}: MemberFilters): Omit<MemberFilters, "department" | "group"> & { departmentId?: string; groupId?: string } {
  return { ...rest, departmentId, groupId };
}
