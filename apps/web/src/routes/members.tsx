import { createRoute, Link, Outlet } from "@tanstack/react-router";
import { UserPlus } from "lucide-react";
import { type ReactElement, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import { FileMenu } from "../features/members/file-menu.tsx";
import { type MemberFilters, readMemberFilters } from "../features/members/member-filters.ts";
import { MembersHeader } from "../features/members/members-header.tsx";
import { MembersPage } from "../features/members/members-page.tsx";
import { useOrganization } from "../lib/current-organization.ts";
import { lazyPage } from "../lib/lazy-page.ts";
import { textParam } from "../lib/url.ts";
import { Button, buttonStyle } from "../ui/button.tsx";
import { organizationRoute } from "./organization.tsx";
import { prefetchMembers } from "./prefetch.ts";

const Panel = lazyPage(() => import("./member-panel.lazy.tsx"), "Panel");
const InviteDialog = lazyPage(() => import("../features/invitations/invite-dialog.tsx"), "InviteDialog");

const membersLayoutRoute = createRoute({ getParentRoute: () => organizationRoute, path: "members", component: Layout });

function InviteButton({ children }: { children: ReactNode }): ReactElement | null {
  const [inviting, setInviting] = useState(false);
  if (useOrganization().caller.invitableRoles.length === 0) return null;
  return (
    <>
      <Button variant="primary" aria-haspopup="dialog" onClick={() => setInviting(true)}>
        <UserPlus />
        {children}
      </Button>
      <Suspense>{inviting && <InviteDialog onClose={() => setInviting(false)} />}</Suspense>
    </>
  );
}

function Layout(): ReactElement {
  const { t } = useTranslation();
  const actions = (
    <>
      <FileMenu />
      <InviteButton>
        <span className="max-sm:sr-only">{t("invitations.invite")}</span>
      </InviteButton>
    </>
  );
  return (
    <>
      <MembersHeader actions={actions} />
      <Outlet />
    </>
  );
}

function FirstSteps(): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  return (
    <>
      <InviteButton>{t("members.empty.invite")}</InviteButton>
      {caller.can.import && (
        <Link to="/app/$orgSlug/members/import" params={{ orgSlug: slug }} className={buttonStyle()}>
          {t("members.empty.import")}
        </Link>
      )}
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
        firstSteps={<FirstSteps />}
        onFilter={(changed) => navigate({ search: (current) => ({ ...current, ...changed }), replace: true })}
      />
      <Suspense>{search.member && <Panel userId={search.member} onClose={closePanel} />}</Suspense>
    </>
  );
}

const invitationsRoute = createRoute({
  getParentRoute: () => membersLayoutRoute,
  path: "invitations",
  component: lazyPage(() => import("../features/invitations/invitation-list.tsx"), "InvitationList"),
});

const groupsRoute = createRoute({
  getParentRoute: () => membersLayoutRoute,
  path: "groups",
  component: lazyPage(() => import("../features/groups/groups-page.tsx"), "GroupsPage"),
});

const requestsRoute = createRoute({
  getParentRoute: () => membersLayoutRoute,
  path: "requests",
  component: lazyPage(() => import("../features/requests/request-list.tsx"), "RequestList"),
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
