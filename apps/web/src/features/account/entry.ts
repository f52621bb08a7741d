import type { SocialProvider } from "@repo/contract";
import { queryOptions } from "@tanstack/react-query";
import { callAuth } from "../../lib/call-auth.ts";
import { leaveFor, ownPath } from "../../lib/product.ts";
import { localPath, stringifySearch, textParam } from "../../lib/url.ts";

/** What the signed-out pages pass between them, so that a newcomer ends up where they were heading. */
export interface EntrySearch {
  redirect?: string;
  email?: string;
}

export function readEntrySearch(search: { [Name in keyof EntrySearch]?: unknown }): EntrySearch {
  return { redirect: textParam(search.redirect, 4000), email: textParam(search.email, 254) };
}

/** Where a verification link leads: the sign-in page, which forwards on success and explains a failure. */
export function afterVerification({ redirect }: EntrySearch): string {
  return `${location.origin}${ownPath("/signin")}${stringifySearch({ redirect: localPath(redirect) })}`;
}

/** What a mailed link or a provider adds. `step` is `again` or `code` when signing in, and `password` or `set-up` when verifying. */
export interface LinkSearch extends EntrySearch {
  error?: string;
  token?: string;
  step?: string;
  callbackURL?: string;
}

export function readLinkSearch(search: Record<string, unknown>): LinkSearch {
  return {
    ...readEntrySearch(search),
    error: textParam(search.error),
    token: textParam(search.token),
    step: textParam(search.step),
    callbackURL: textParam(search.callbackURL, 8000),
  };
}

/** By a full load, which leaves nothing of an earlier session in memory. */
export function enter({ redirect }: EntrySearch): Promise<never> {
  return leaveFor(localPath(redirect));
}

export const providersQuery = queryOptions({
  queryKey: ["providers"],
  queryFn: async (): Promise<SocialProvider[]> =>
    (await callAuth<{ providers: SocialProvider[] }>("providers")).providers,
  staleTime: Number.POSITIVE_INFINITY,
});
