import { createRouter } from "@tanstack/react-router";
import { NotFoundPage, PageError } from "../features/shell/problem-pages.tsx";
import { routerBase } from "../lib/product.ts";
import { parseSearch, stringifySearch } from "../lib/url.ts";
import { openRoutes, personalRoutes } from "./entry.ts";
import { membersRoute } from "./members.tsx";
import { organizationIndexRoute, organizationRoute } from "./organization.tsx";
import { rootRoute } from "./root.tsx";
import { sectionRoutes } from "./sections.ts";
import { signedInRoute } from "./signed-in.tsx";

export const router = createRouter({
  routeTree: rootRoute.addChildren([
    ...openRoutes,
    signedInRoute.addChildren([
      ...personalRoutes,
      organizationRoute.addChildren([organizationIndexRoute, membersRoute, ...sectionRoutes]),
    ]),
  ]),
  parseSearch,
  stringifySearch,
  basepath: routerBase || "/",
  notFoundMode: "root",
  defaultNotFoundComponent: NotFoundPage,
  defaultErrorComponent: PageError,
  // TanStack Query holds the data; the router's own cache would only keep stale guards.
  defaultGcTime: 0,
});

declare module "@tanstack/react-router" {
  interface Register {
    router: typeof router;
  }
}
