// What each route's loader asks for. This file imports no component, so that it can run before the router is there.

import { readMemberFilters } from "../features/members/member-filters.ts";
import { membersQuery } from "../features/members/members-query.ts";
import { routerBase } from "../lib/product.ts";
import { activeRolesQuery, organizationQuery, organizationsQuery, sessionQuery, unreadQuery } from "../lib/queries.ts";
import { queryClient } from "../lib/query-client.ts";
import { parseSearch } from "../lib/url.ts";

export function prefetchAccount(): void {
  void queryClient.prefetchQuery(sessionQuery);
  void queryClient.prefetchQuery(organizationsQuery);
}

export function prefetchOrganization(slug: string): Promise<void> {
  void queryClient.prefetchQuery(unreadQuery(slug));
  return queryClient.prefetchQuery(organizationQuery(slug));
}

export function prefetchMembers(slug: string, search: Record<string, unknown>): void {
  void queryClient.prefetchQuery(membersQuery(slug, readMemberFilters(search)));
  void queryClient.prefetchQuery(activeRolesQuery(slug));
}

/** For the address that the tab was opened at. */
export function prefetchFor({ pathname, search }: Location): void {
  const [, slug, section] = pathname.slice(routerBase.length).match(/^\/app\/([\w-]+)(.*)$/) ?? [];
  if (!slug) return;
  prefetchAccount();
  void prefetchOrganization(slug);
  if (section === "/members") prefetchMembers(slug, parseSearch(search));
}
