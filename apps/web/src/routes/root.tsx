import { useQuery } from "@tanstack/react-query";
import { createRootRoute, Outlet } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { OtherPersonPage } from "../features/shell/problem-pages.tsx";
import { pagePerson } from "../lib/page-person.ts";
import { isEmbedded, ownPath } from "../lib/product.ts";
import { sessionQuery } from "../lib/queries.ts";

export const rootRoute = createRootRoute({
  // In the product's page there are only the members. Any other page takes the whole window.
  beforeLoad: ({ location: { pathname, href } }) => {
    if (!isEmbedded || /^\/app\/[^/]+\/members\b/.test(pathname)) return undefined;
    parent.location.assign(ownPath(href));
    return new Promise<undefined>(() => {});
  },
  component: Root,
});

function Root(): ReactElement {
  const { data: user } = useQuery({ ...sessionQuery, enabled: false });
  return user && user.id !== pagePerson.userId ? <OtherPersonPage user={user} /> : <Outlet />;
}
