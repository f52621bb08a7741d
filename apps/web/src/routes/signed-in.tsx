import { useQuery } from "@tanstack/react-query";
import { createRoute, Outlet, redirect, useRouter } from "@tanstack/react-router";
import { type ReactElement, useEffect } from "react";
import { isEmbedded, ownPath } from "../lib/product.ts";
import { sessionQuery } from "../lib/queries.ts";
import { queryClient } from "../lib/query-client.ts";
import { currentPath } from "../lib/url.ts";
import { prefetchAccount } from "./prefetch.ts";
import { rootRoute } from "./root.tsx";

/** The guard is a loader, not `beforeLoad`, so that the page's own requests start beside it. */
export const signedInRoute = createRoute({
  getParentRoute: () => rootRoute,
  id: "signed-in",
  loader: async ({ location }) => {
    prefetchAccount();
    if (await queryClient.ensureQueryData(sessionQuery)) return;
    const wanted = isEmbedded ? currentPath() : ownPath(location.href);
    throw redirect({
      to: "/signin",
      search: { redirect: location.href === "/" ? undefined : wanted },
      replace: true,
    });
  },
  shouldReload: false,
  component: SignedIn,
});

function SignedIn(): ReactElement | null {
  const router = useRouter();
  const signedOut = useQuery(sessionQuery).data === null;
  useEffect(() => {
    if (signedOut) void router.invalidate();
  }, [signedOut, router]);
  return signedOut ? null : <Outlet />;
}
