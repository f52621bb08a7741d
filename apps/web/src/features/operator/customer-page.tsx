import { limits, normalizeAddress, type ProductOrganization } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { WordedError } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { pagedQuery } from "../../lib/paged-query.ts";
import { Badge } from "../../ui/badge.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Field } from "../../ui/field.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { PagedList } from "../../ui/paged-list.tsx";
import { SearchInput } from "../../ui/search-input.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { ActButton } from "./act-button.tsx";
import { CustomerBadges, PersonLink } from "./lists.tsx";
import { Trail } from "./trail.tsx";

function Members({ organizationId }: { organizationId: string }): ReactElement {
  const { t } = useTranslation();
  const [search, setSearch] = useState("");
  const list = useInfiniteQuery(
    pagedQuery(["operator", "members", organizationId, search], (paging) =>
      api.product.listMembers({ organizationId, search, ...paging, limit: 10 }),
    ),
  );
  return (
    <section className="border-t py-6">
      <div className="mb-3 flex flex-wrap items-center justify-between gap-3">
        <h2 className="font-semibold">{t("members.title")}</h2>
        <SearchInput
          label={t("operator.findPerson")}
          value={search}
          maxLength={limits.searchLength}
          onChange={setSearch}
        />
      </div>
      <PagedList
        short
        list={list}
        label={t("members.title")}
        keyOf={({ id }) => id}
        empty={<EmptyState icon={SearchX} title={t("app.noMatches")} />}
      >
        {(member) => (
          <div className="flex items-center justify-between gap-4">
            <PersonLink userId={member.userId} person={member}>
              {member.suspended && <Badge tone="warning">{t("suspension.badge")}</Badge>}
            </PersonLink>
            <span className="max-w-1/3 shrink-0 truncate text-muted">{roleName(t, member.role, member.roleLabel)}</span>
          </div>
        )}
      </PagedList>
    </section>
  );
}

function Actions({ id: organizationId, seats, seatsUsed, suspended }: ProductOrganization): ReactElement {
  const { t } = useTranslation();
  async function appoint(reason: string, field: (name: string) => string): Promise<void> {
    const email = normalizeAddress(field("email"));
    const person = (await api.product.listUsers({ search: email })).items.find((user) => user.email === email);
    if (!person?.emailVerified) throw new WordedError(t("operator.noSuchPerson"));
    await api.product.setMember({ organizationId, userId: person.id, role: "owner", reason });
  }
  const suspension = suspended ? "resume" : "suspend";
  return (
    <Section title={t("operator.support")}>
      <ActionRow title={t("operator.owners")} intro={t("operator.appointIntro")}>
        <ActButton label={t("operator.appoint")} intro={t("operator.appointIntro")} act={appoint}>
          <Field required label={t("signIn.email")} name="email" type="email" dir="ltr" autoComplete="off" />
        </ActButton>
      </ActionRow>
      <ActionRow
        title={t("operator.seats")}
        intro={seats ? t("seats.used", { used: seatsUsed, count: seats }) : t("terms.noSeatLimit")}
      >
        <ActButton
          label={t("operator.setSeats")}
          intro={t("operator.seatsIntro")}
          act={(reason, field, edited) =>
            api.product.updateOrganization({
              organizationId,
              reason,
              seats: edited("seats") === undefined ? undefined : Number(field("seats")) || null,
            })
          }
        >
          <Field
            label={t("operator.seats")}
            name="seats"
            type="number"
            min={1}
            max={limits.members}
            defaultValue={seats ?? ""}
          />
        </ActButton>
      </ActionRow>
      <ActionRow title={t("operator.access")} intro={t(suspended ? "terms.suspended" : "terms.active")}>
        <ActButton
          danger={!suspended}
          label={t(`operator.${suspension}`)}
          intro={t(`operator.${suspension}Intro`)}
          act={(reason) => api.product.updateOrganization({ organizationId, reason, suspended: !suspended })}
        />
      </ActionRow>
    </Section>
  );
}

function Customer(customer: ProductOrganization): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { id: organizationId, name, slug, externalId, deletedAt } = customer;
  return (
    <>
      <PageHeader title={name} intro={[slug, externalId].filter(Boolean).join(" · ")}>
        <CustomerBadges {...customer} />
      </PageHeader>
      {deletedAt ? (
        <Section title={t("operator.support")}>
          <ActionRow
            title={t("operator.deletedOn", { date: format.date(deletedAt) })}
            intro={t("operator.restoreIntro")}
          >
            <ActButton
              label={t("deleted.restore")}
              intro={t("operator.restoreIntro")}
              act={(reason) => api.product.restoreOrganization({ organizationId, reason })}
            />
          </ActionRow>
        </Section>
      ) : (
        <>
          <Actions {...customer} />
          <Members organizationId={organizationId} />
          <Trail
            id={organizationId}
            title={t("activity.title")}
            fetchPage={(paging) => api.product.listEntries({ organizationId, ...paging })}
          />
        </>
      )}
    </>
  );
}

export function CustomerPage({ organizationId }: { organizationId: string }): ReactElement {
  const customer = useQuery({
    queryKey: ["operator", "organization", organizationId],
    queryFn: () => api.product.getOrganization({ organizationId }),
  });
  return <Loaded query={customer}>{(data) => <Customer {...data} />}</Loaded>;
}
