import { createRoute, lazyRouteComponent, Outlet } from "@tanstack/react-router";
import { UserPlus } from "lucide-react";
import { type ReactElement, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import { FileMenu } from "../features/members/file-menu.tsx";
import { MembersHeader } from "../features/members/members-header.tsx";
import { MembersPage } from "../features/members/members-page.tsx";
import { type MemberFilters, readMemberFilters } from "../features/members/members-query.ts";
import { useOrganization } from "../lib/current-organization.ts";
import { textParam } from "../lib/url.ts";
import { Button } from "../ui/button.tsx";
import { lazyPage } from "./lazy-page.ts";
import { organizationRoute } from "./organization.tsx";
import { prefetchMembers } from "./prefetch.ts";

const Panel = lazyPage(() => import("./member-panel.lazy.tsx"), "Panel");
const InviteDialog = lazyRouteComponent(() => import("../features/invitations/invite-dialog.tsx"), "InviteDialog");

const membersLayoutRoute = createRoute({ getParentRoute: () => organizationRoute, path: "members", component: Layout });

function Layout(): ReactElement {
  const { t } = useTranslation();
  const [inviting, setInviting] = useState(false);
  const invite = useOrganization().caller.invitableRoles.length > 0 && (
    <Button variant="primary" aria-haspopup="dialog" onClick={() => setInviting(true)}>
      <UserPlus />
      {t("invitations.invite")}
    </Button>
  );
  return (
    <>
      <MembersHeader
        actions={
          <>
            <FileMenu />
            {invite}
          </>
        }
      />
      <Outlet />
      <Suspense>{inviting && <InviteDialog onClose={() => setInviting(false)} />}</Suspense>
    </>
  );
}

const listRoute = createRoute({
  getParentRoute: () => membersLayoutRoute,
  path: "/",
  validateSearch: (search): MemberFilters & { member?: string } => ({
    ...readMemberFilters(search),
    member: textParam(search.member),
  }),
  loader: ({ params, location }) => prefetchMembers(params.orgSlug, location.search),
  shouldReload: false,
  component: Members,
});

function Members(): ReactElement {
  const navigate = listRoute.useNavigate();
  const search = listRoute.useSearch();
  const closePanel = (): unknown =>
    navigate({ search: { ...search, member: undefined }, replace: true, resetScroll: false });
  return (
    <>
      <MembersPage
        filters={readMemberFilters(search)}
        onFilter={(changed) => navigate({ search: (current) => ({ ...current, ...changed }), replace: true })}
      />
      <Suspense>{search.member && <Panel userId={search.member} onClose={closePanel} />}</Suspense>
    </>
  );
}

const invitationsRoute = createRoute({
  getParentRoute: () => membersLayoutRoute,
  path: "invitations",
  component: lazyRouteComponent(() => import("../features/invitations/invitation-list.tsx"), "InvitationList"),
});

const groupsRoute = createRoute({
  getParentRoute: () => membersLayoutRoute,
  path: "groups",
  component: lazyPage(() => import("../features/groups/groups-page.tsx"), "GroupsPage"),
});

const requestsRoute = createRoute({
  getParentRoute: () => membersLayoutRoute,
  path: "requests",
  component: lazyRouteComponent(() => import("../features/requests/request-list.tsx"), "RequestList"),
});

const importRoute = createRoute({
  getParentRoute: () => membersLayoutRoute,
  path: "import",
  component: lazyPage(() => import("../features/imports/import-page.tsx"), "ImportPage"),
});

export const membersRoute = membersLayoutRoute.addChildren([
  listRoute,
  groupsRoute,
  invitationsRoute,
  requestsRoute,
  importRoute,
]);
