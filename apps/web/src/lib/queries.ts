// What several features read. Everything about one organization is keyed under ["organization", slug].

import type { Module, Organization, Outputs, Role, SignInWays } from "@repo/contract";
import { queryOptions, type UseSuspenseQueryOptions } from "@tanstack/react-query";
import { api } from "./api.ts";
import type { authClient } from "./auth-client.ts";
import { callAuth } from "./call-auth.ts";
import { AuthError, type Exclusion, exclusionIn } from "./errors.ts";
import { pagePerson } from "./page-person.ts";
import { queryClient } from "./query-client.ts";

export type Query<Data> = UseSuspenseQueryOptions<Data>;

export type User = typeof authClient.$Infer.Session.user;

async function fetchSession(): Promise<User | null> {
  const user = (await callAuth<{ user: User } | null>("get-session"))?.user ?? null;
  // A session that has gone is treated like any other refused read, and so gets a second look.
  if (!user && queryClient.getQueryData(["session"])) throw new AuthError({ code: "UNAUTHORIZED", status: 401 });
  pagePerson.userId ??= user?.id;
  return user;
}

/** Null when nobody is signed in. Fetching it also keeps the session alive. */
export const sessionQuery = queryOptions({
  queryKey: ["session"],
  queryFn: fetchSession,
  staleTime: 60_000,
  // Another tab may have signed in as someone else.
  refetchOnWindowFocus: "always",
});

export const organizationsQuery = queryOptions({
  queryKey: ["organizations"],
  queryFn: async (): Promise<Outputs["organization"]["list"]["items"]> => (await api.organization.list()).items,
});

export const waysQuery = queryOptions({
  queryKey: ["session", "ways"],
  queryFn: (): Promise<SignInWays> => callAuth("sign-in-ways"),
  // A sign-in stops counting as proof while the page is open.
  refetchInterval: ({ state }) => (state.data?.proofLeftMs ? state.data.proofLeftMs + 500 : false),
});

/** The organization, or why the viewer is kept out of it. */
export function organizationQuery(slug: string): Query<Organization | Exclusion> {
  return {
    queryKey: ["organization", slug, "details"],
    queryFn: () =>
      api.organization.get({ organizationId: slug }).catch((error: unknown) => {
        const exclusion = exclusionIn(error);
        if (exclusion) return exclusion;
        throw error;
      }),
  };
}

export function activeRolesQuery(slug: string): Query<Role[]> {
  return {
    queryKey: ["organization", slug, "active-roles"],
    queryFn: async () => (await api.organization.listRoles({ organizationId: slug })).items,
  };
}

export function groupsQuery(slug: string): Query<Outputs["groups"]["list"]> {
  return { queryKey: ["organization", slug, "groups"], queryFn: () => api.groups.list({ organizationId: slug }) };
}

export function modulesQuery(slug: string): Query<Module[]> {
  return {
    queryKey: ["organization", slug, "modules"],
    queryFn: async () => (await api.modules.list({ organizationId: slug })).items,
  };
}

export function unreadQuery(slug: string): Query<number> {
  return {
    queryKey: ["organization", slug, "notices", "unread"],
    queryFn: async () => (await api.notices.unread({ organizationId: slug })).unread,
  };
}

export async function updateUser(changes: { name?: string; language?: string; noticeMail?: boolean }): Promise<void> {
  await callAuth("update-user", changes);
  queryClient.setQueryData(sessionQuery.queryKey, (user) => user && { ...user, ...changes });
}

export function refetchOrganization(slug: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["organization", slug] });
}

/** Drops all that was read from an organization which the viewer has lost. */
export function forgetOrganization(slug: string): void {
  queryClient.removeQueries({
    queryKey: ["organization", slug],
    predicate: ({ queryKey }) => queryKey[2] !== "details",
  });
  const mutations = queryClient.getMutationCache();
  for (const mutation of mutations.findAll({ mutationKey: ["organization", slug] })) mutations.remove(mutation);
  void queryClient.invalidateQueries(organizationsQuery);
}
