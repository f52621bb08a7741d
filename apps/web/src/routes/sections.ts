import type { Section } from "@repo/contract";
import { createRoute, notFound, rootRouteId } from "@tanstack/react-router";
import { readActivityFilters } from "../features/activity/filters.ts";
import { lazyPage } from "../lib/lazy-page.ts";
import { shows } from "../lib/product.ts";
import { textParam } from "../lib/url.ts";
import { organizationRoute } from "./organization.tsx";

const screens = (): Promise<typeof import("./activity.lazy.tsx")> => import("./activity.lazy.tsx");

function unlessHidden(section: Section): () => void {
  return () => {
    if (!shows(section)) throw notFound({ routeId: rootRouteId });
  };
}

const activityRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "activity",
  beforeLoad: unlessHidden("activity"),
  validateSearch: readActivityFilters,
  component: lazyPage(screens, "Feed"),
});

const membersAsOfRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "activity/members",
  beforeLoad: unlessHidden("activity"),
  validateSearch: (search): { at?: string } => ({ at: textParam(search.at) }),
  component: lazyPage(screens, "PastMembers"),
});

const reviewsRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "activity/reviews",
  beforeLoad: unlessHidden("activity"),
  component: lazyPage(screens, "Reviews"),
});

const reviewRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "activity/reviews/$reviewId",
  beforeLoad: unlessHidden("activity"),
  component: lazyPage(screens, "ReviewPage"),
});

const noticesRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "notices",
  component: lazyPage(() => import("../features/notices/notices-page.tsx"), "NoticesPage"),
});

const settingsRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "settings",
  beforeLoad: unlessHidden("settings"),
  component: lazyPage(() => import("../features/settings/settings-page.tsx"), "SettingsPage"),
});

const ssoRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "settings/sso",
  beforeLoad: unlessHidden("settings"),
  component: lazyPage(() => import("../features/sso/set-up-page.tsx"), "SsoSetUpPage"),
});

const scimRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "settings/scim",
  beforeLoad: unlessHidden("settings"),
  component: lazyPage(() => import("../features/scim/set-up-page.tsx"), "ScimSetUpPage"),
});

const rolesRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "roles",
  beforeLoad: unlessHidden("roles"),
  component: lazyPage(() => import("../features/roles/roles-page.tsx"), "RolesPage"),
});

const modulesRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "roles/modules",
  beforeLoad: unlessHidden("modules"),
  component: lazyPage(() => import("../features/roles/modules-page.tsx"), "ModulesPage"),
});

const resourcesRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "resources",
  beforeLoad: unlessHidden("resources"),
  component: lazyPage(() => import("../features/resources/resources-page.tsx"), "ResourcesPage"),
});

const integrationsRoute = createRoute({
  getParentRoute: () => organizationRoute,
  path: "integrations",
  beforeLoad: unlessHidden("integrations"),
  component: lazyPage(() => import("../features/integrations/integrations-page.tsx"), "IntegrationsPage"),
});

export const sectionRoutes = [
  integrationsRoute,
  rolesRoute,
  modulesRoute,
  resourcesRoute,
  activityRoute,
  membersAsOfRoute,
  reviewsRoute,
  reviewRoute,
  noticesRoute,
  settingsRoute,
  ssoRoute,
  scimRoute,
];
