import { limits, type ProductOrganization, type ProductUser } from "@repo/contract";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Link, useNavigate } from "@tanstack/react-router";
import { SearchX } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useFormat } from "../../lib/format.ts";
import { pagedQuery } from "../../lib/paged-query.ts";
import { Avatar } from "../../ui/avatar.tsx";
import { Badge } from "../../ui/badge.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { PagedList } from "../../ui/paged-list.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { SearchInput } from "../../ui/search-input.tsx";
import { SubTabs, subTab } from "../../ui/sub-tabs.tsx";
import { UserText } from "../../ui/user-text.tsx";

const idOf = ({ id }: { id: string }): string => id;

function Finder({ label, view, search }: { label: string; view: string; search: string }): ReactElement {
  const navigate = useNavigate();
  return (
    <SearchInput
      label={label}
      value={search}
      maxLength={limits.searchLength}
      onChange={(text) => navigate({ to: "/operator", search: { view, search: text }, replace: true })}
    />
  );
}

export function CustomerBadges({ suspended, deletedAt }: ProductOrganization): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      {suspended && <Badge tone="warning">{t("suspension.badge")}</Badge>}
      {deletedAt && <Badge tone="danger">{t("operator.deleted")}</Badge>}
    </>
  );
}

export function CustomerList({ search, deleted }: { search: string; deleted: boolean }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const list = useInfiniteQuery(
    pagedQuery(["operator", "organizations", deleted, search], (paging) =>
      api.product.listOrganizations({ search, deleted, ...paging }),
    ),
  );
  return (
    <>
      <PageHeader title={t("operator.organizations")} intro={t("operator.organizationsIntro")} />
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-3">
        <Finder label={t("operator.findOrganization")} view={deleted ? "deleted" : "organizations"} search={search} />
        <SubTabs label={t("operator.organizations")}>
          <Link to="/operator" search={{ view: "organizations", search: search || undefined }} className={subTab}>
            {t("terms.active")}
          </Link>
          <Link to="/operator" search={{ view: "deleted", search: search || undefined }} className={subTab}>
            {t("operator.deleted")}
          </Link>
        </SubTabs>
      </div>
      <PagedList
        list={list}
        label={t("operator.organizations")}
        keyOf={idOf}
        empty={<EmptyState icon={SearchX} title={t("app.noMatches")} />}
      >
        {(customer) => (
          <div className="flex items-center gap-3">
            <Avatar name={customer.name} of="organization" />
            <div className="min-w-0 flex-1">
              <div className="flex items-center gap-2 font-medium">
                <Link
                  to="/operator"
                  search={{ view: "organizations", id: customer.id }}
                  className="min-w-0 hover:underline"
                >
                  <UserText>{customer.name}</UserText>
                </Link>
                <CustomerBadges {...customer} />
              </div>
              <UserText className="text-xs text-muted">{customer.slug}</UserText>
            </div>
            <span className="shrink-0 text-xs text-muted">{format.date(customer.deletedAt ?? customer.createdAt)}</span>
          </div>
        )}
      </PagedList>
    </>
  );
}

export function PersonLink({
  userId,
  person,
  children,
}: {
  userId: string;
  person: { name: string; email: string };
  children?: ReactNode;
}): ReactElement {
  return (
    <PersonLabel person={person}>
      <Link to="/operator" search={{ view: "people", id: userId }} className="min-w-0 hover:underline">
        <UserText>{person.name}</UserText>
      </Link>
      {children}
    </PersonLabel>
  );
}

export function PersonBadges({ banned, emailVerified }: ProductUser): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      {banned && <Badge tone="danger">{t("operator.banned")}</Badge>}
      {!emailVerified && <Badge>{t("operator.unverified")}</Badge>}
    </>
  );
}

export function PeopleList({ search }: { search: string }): ReactElement {
  const { t } = useTranslation();
  const list = useInfiniteQuery(
    pagedQuery(["operator", "people", search], (paging) => api.product.listUsers({ search, ...paging })),
  );
  return (
    <>
      <PageHeader title={t("operator.people")} intro={t("operator.peopleIntro")} />
      <div className="mb-4">
        <Finder label={t("operator.findPerson")} view="people" search={search} />
      </div>
      <PagedList
        list={list}
        label={t("operator.people")}
        keyOf={idOf}
        empty={<EmptyState icon={SearchX} title={t("app.noMatches")} />}
      >
        {(user) => (
          <div className="flex items-center justify-between gap-4">
            <PersonLink userId={user.id} person={user}>
              <PersonBadges {...user} />
            </PersonLink>
            <UserText className="max-w-1/3 text-xs text-muted max-sm:hidden">
              {user.memberships.map(({ organization }) => organization.name).join(" · ")}
            </UserText>
          </div>
        )}
      </PagedList>
    </>
  );
}
