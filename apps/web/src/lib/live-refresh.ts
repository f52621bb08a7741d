// What the page fetches again when it is told of a change. It costs the same however far a list has been scrolled.

import type { InfiniteData, Query, QueryKey } from "@tanstack/react-query";
import { queryClient } from "./query-client.ts";

/** Each request earns this much rest, so a stream of changes makes fewer than two a second. */
const restPerRequestMs = 600;

/** The members list says when any of these has changed. */
const coveredByRevision = ["details", "active-roles", "groups"];

export const liveState = { isOpen: false };

const waitingForTop = new Set<() => void>();

const isAbout = (query: Query, ...kinds: string[]): boolean => kinds.includes(String(query.queryKey[2]));
const revisionOf = (query: Query | undefined): unknown =>
  (query?.state.data as { revision?: string } | undefined)?.revision;

function once(target: EventTarget, event: string): Promise<unknown> {
  return new Promise((resolve) => target.addEventListener(event, resolve, { once: true }));
}

/** A list of many pages waits until its top is in sight, and then begins again. */
function mayRefetchNow(query: Query): boolean {
  const { pages = [], pageParams = [] } = (query.state.data ?? {}) as Partial<InfiniteData<unknown>>;
  if (pages.length <= 1) return true;
  if (scrollY > innerHeight || document.querySelector("body > * > [role=dialog]")) return false;
  query.setData({ pages: pages.slice(0, 1), pageParams: pageParams.slice(0, 1) });
  return true;
}

async function refetch(queries: Query[]): Promise<void> {
  // A first load is not restarted, and may have been read before the change.
  await Promise.allSettled(queries.map((query) => query.state.data === undefined && query.promise));
  await queryClient.refetchQueries({ predicate: (query) => queries.includes(query) });
}

async function refresh(queries: Query[]): Promise<{ requests: number; isDone: boolean }> {
  for (const query of queries) query.invalidate();
  const shown = queries.filter((query) => query.isActive() && !query.isStatic());
  const list = shown.find((query) => isAbout(query, "members"));
  const covered = list ? shown.filter((query) => isAbout(query, ...coveredByRevision)) : [];
  const due = shown.filter((query) => !covered.includes(query) && mayRefetchNow(query));
  await refetch(due);
  const isCurrent =
    !list?.state.error && revisionOf(list) === revisionOf(covered.find((query) => isAbout(query, "details")));
  if (!isCurrent) await refetch(covered);
  return {
    requests: due.length + (isCurrent ? 0 : covered.length),
    isDone: due.length + covered.length === shown.length,
  };
}

/** Refreshes at once, and once more after a rest if told again meanwhile. A hidden tab waits until it is shown. */
export function refresher(slug: string, suits: (queryKey: QueryKey) => boolean, leastRestMs = 0): () => Promise<void> {
  let isRunning = false;
  let isOwed = false;
  async function run(): Promise<void> {
    isOwed = true;
    if (isRunning) return;
    isRunning = true;
    while (isOwed) {
      while (document.hidden) await once(document, "visibilitychange");
      isOwed = false;
      const [began, cache] = [Date.now(), queryClient.getQueryCache()];
      const { requests, isDone } = await refresh(
        cache.findAll({ queryKey: ["organization", slug], predicate: ({ queryKey }) => suits(queryKey) }),
      );
      if (!isDone) waitingForTop.add(run);
      await new Promise((resolve) =>
        setTimeout(resolve, Math.max(leastRestMs, requests * restPerRequestMs) - (Date.now() - began)),
      );
    }
    isRunning = false;
  }
  return run;
}

/** For when the top has come into sight, or a dialog has closed. */
export function resumeRefreshing(): void {
  if (scrollY > innerHeight) return;
  for (const run of waitingForTop) run();
  waitingForTop.clear();
}

addEventListener("scrollend", resumeRefreshing);
