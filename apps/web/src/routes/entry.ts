// The pages outside any organization.

import { createRoute, redirect } from "@tanstack/react-router";
import { enter, type LinkSearch, providersQuery, readLinkSearch } from "../features/account/entry.ts";
import { api } from "../lib/api.ts";
import { lazyPage } from "../lib/lazy-page.ts";
import { leaveFor, product, productHome } from "../lib/product.ts";
import { organizationsQuery, sessionQuery, waysQuery } from "../lib/queries.ts";
import { queryClient } from "../lib/query-client.ts";
import { recall } from "../lib/storage.ts";
import { textParam } from "../lib/url.ts";
import { rootRoute } from "./root.tsx";
import { signedInRoute } from "./signed-in.tsx";

const screens = (): Promise<typeof import("./entry.lazy.tsx")> => import("./entry.lazy.tsx");

const open = {
  getParentRoute: (): typeof rootRoute => rootRoute,
  validateSearch: readLinkSearch,
};

async function forwardIfSignedIn({ search }: { search: LinkSearch }): Promise<void> {
  if (search.step) return;
  const user = await queryClient.ensureQueryData(sessionQuery).catch(() => null);
  if (user) await enter(search);
}

export const openRoutes = [
  createRoute({
    ...open,
    path: "signin",
    beforeLoad: forwardIfSignedIn,
    loader: () => queryClient.prefetchQuery(providersQuery),
    component: lazyPage(screens, "SignIn"),
  }),
  createRoute({
    ...open,
    path: "signup",
    beforeLoad: forwardIfSignedIn,
    loader: () => queryClient.prefetchQuery(providersQuery),
    component: lazyPage(screens, "SignUp"),
  }),
  createRoute({ ...open, path: "sso", component: lazyPage(screens, "Sso") }),
  createRoute({ ...open, path: "verify-email", component: lazyPage(screens, "VerifyEmail") }),
  createRoute({ ...open, path: "unsubscribe", component: lazyPage(screens, "Unsubscribe") }),
  createRoute({ ...open, path: "forgot-password", component: lazyPage(screens, "ForgotPassword") }),
  createRoute({ ...open, path: "reset-password", component: lazyPage(screens, "ResetPassword") }),
  createRoute({
    getParentRoute: () => rootRoute,
    path: "invitations/$invitationId",
    component: lazyPage(screens, "Invitation"),
  }),
];

const signedIn = { getParentRoute: (): typeof signedInRoute => signedInRoute };

const accountScreens = (): Promise<typeof import("./account.lazy.tsx")> => import("./account.lazy.tsx");
const ofAccount = {
  ...signedIn,
  validateSearch: readLinkSearch,
  loader: (): Promise<void> => queryClient.prefetchQuery(waysQuery),
};

export type OperatorSearch = Partial<Record<"view" | "id" | "search", string | undefined>>;

export const personalRoutes = [
  createRoute({
    ...signedIn,
    path: "/",
    validateSearch: (search): { organization?: string } => ({ organization: textParam(search.organization) }),
    loaderDeps: ({ search }) => search,
    loader: async ({ deps }) => {
      const organizations = await queryClient.fetchQuery(organizationsQuery);
      const wanted = deps.organization ?? recall("organization");
      const chooseFrom = (some: typeof organizations): (typeof some)[number] | undefined =>
        some.find(({ slug }) => slug === wanted) ?? some[0];
      const next = chooseFrom(organizations);
      // Only our own page can explain a suspension, and offer a way on.
      const enterable = product.homeUrl ? chooseFrom((await api.me.get()).organizations) : undefined;
      const home = enterable && productHome(enterable);
      if (home) await leaveFor(home);
      throw next
        ? redirect({ to: "/app/$orgSlug/members", params: { orgSlug: next.slug }, replace: true })
        : redirect({ to: "/new", replace: true });
    },
  }),
  createRoute({
    ...signedIn,
    path: "app",
    beforeLoad: () => {
      throw redirect({ to: "/", replace: true });
    },
  }),
  createRoute({ ...signedIn, path: "new", component: lazyPage(screens, "NewOrganization") }),
  createRoute({
    ...signedIn,
    path: "operator",
    validateSearch: (search): OperatorSearch => ({
      view: textParam(search.view),
      id: textParam(search.id),
      search: textParam(search.search, 320),
    }),
    component: lazyPage(() => import("./operator.lazy.tsx"), "Operator"),
  }),
  createRoute({ ...ofAccount, path: "account", component: lazyPage(accountScreens, "Account") }),
  createRoute({ ...ofAccount, path: "confirm-email", component: lazyPage(accountScreens, "ConfirmEmail") }),
  createRoute({ ...ofAccount, path: "two-factor", component: lazyPage(accountScreens, "TwoFactorNeeded") }),
];
