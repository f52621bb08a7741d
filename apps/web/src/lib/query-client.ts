import { MutationCache, QueryCache, QueryClient } from "@tanstack/react-query";
import { errorCode, exclusionIn } from "./errors.ts";

/** Whichever request learns that access has ended, the query that the layout watches is told. */
function noticeLostAccess(error: unknown): void {
  const code = errorCode(error);
  if (code === "UNAUTHORIZED") queryClient.setQueryData(["session"], null);
  if (code === "ACCOUNT_CHANGED") void queryClient.refetchQueries({ queryKey: ["session"], exact: true });
  if (code === "FORBIDDEN" || exclusionIn(error)) {
    void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[2] === "details" });
  }
}

/** A read may have left just before a new password replaced the session. A hidden tab would put the retry off, and keep its data. */
function mayHaveUsedOldCookie(failures: number, error: unknown): boolean {
  const wasSignedIn = Boolean(queryClient.getQueryData(["session"]));
  return failures === 0 && errorCode(error) === "UNAUTHORIZED" && wasSignedIn && !document.hidden;
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeLostAccess }),
  mutationCache: new MutationCache({ onError: noticeLostAccess }),
  defaultOptions: {
    // `staleTime` lets a page use what its loader has just fetched. "always" reports being offline instead of
    // pausing, which would send a change long after it was chosen.
    queries: { staleTime: 2000, retry: mayHaveUsedOldCookie, networkMode: "always", refetchOnReconnect: true },
    mutations: { networkMode: "always" },
  },
});
