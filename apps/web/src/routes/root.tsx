import { useQuery } from "@tanstack/react-query";
import { createRootRoute, Outlet } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { OtherPersonPage } from "../features/shell/problem-pages.tsx";
import { pagePerson } from "../lib/page-person.ts";
import { sessionQuery } from "../lib/queries.ts";

export const rootRoute = createRootRoute({ component: Root });

function Root(): ReactElement {
  const { data: user } = useQuery({ ...sessionQuery, enabled: false });
  return user && user.id !== pagePerson.userId ? <OtherPersonPage user={user} /> : <Outlet />;
}
