import type { ProductUser } from "@repo/contract";
import { roleName, wayName } from "@repo/i18n";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { Avatar } from "../../ui/avatar.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { UserText } from "../../ui/user-text.tsx";
import { ActButton } from "./act-button.tsx";
import { PersonBadges } from "./lists.tsx";
import { Trail } from "./trail.tsx";

function Memberships({ memberships }: ProductUser): ReactElement {
  const { t } = useTranslation();
  return (
    <Section title={t("operator.organizations")}>
      {memberships.length === 0 && <p className="text-muted">{t("operator.nothingYet")}</p>}
      {memberships.map(({ organization, role, roleLabel, suspended }) => (
        <div key={organization.id} className="flex items-center gap-3">
          <Avatar name={organization.name} of="organization" />
          <Link
            to="/operator"
            search={{ view: "organizations", id: organization.id }}
            className="me-auto min-w-0 font-medium hover:underline"
          >
            <UserText>{organization.name}</UserText>
          </Link>
          {suspended && <Badge tone="warning">{t("suspension.badge")}</Badge>}
          <span className="max-w-1/3 shrink-0 truncate text-muted">{roleName(t, role, roleLabel)}</span>
        </div>
      ))}
    </Section>
  );
}

function Person(user: ProductUser): ReactElement {
  const { t } = useTranslation();
  const { id: userId, banned, twoFactor, ways } = user;
  const ban = banned ? "unban" : "ban";
  return (
    <>
      <PageHeader title={user.name} intro={user.email}>
        <PersonBadges {...user} />
      </PageHeader>
      <Section title={t("operator.support")}>
        <ActionRow
          title={t("ways.title")}
          intro={ways.map((way) => wayName(t, way)).join(" · ") || t("operator.nothingYet")}
        >
          <ActButton
            label={t("operator.signOut")}
            intro={t("operator.signOutIntro")}
            act={(reason) => api.product.signOutUser({ userId, reason })}
          />
        </ActionRow>
        <ActionRow
          title={t("operator.twoFactor")}
          intro={t(twoFactor ? "operator.twoFactorOn" : "operator.twoFactorOff")}
        >
          {(twoFactor || ways.includes("passkey")) && (
            <ActButton
              danger
              label={t("operator.reset")}
              intro={t("operator.resetIntro")}
              act={(reason) => api.product.resetTwoFactor({ userId, reason })}
            />
          )}
        </ActionRow>
        <ActionRow title={t("operator.access")} intro={t(banned ? "operator.banned" : "terms.active")}>
          <ActButton
            danger={!banned}
            label={t(`operator.${ban}`)}
            intro={t(`operator.${ban}Intro`)}
            act={(reason) => api.product.updateUser({ userId, reason, banned: !banned })}
          />
        </ActionRow>
      </Section>
      <Memberships {...user} />
      <Trail
        id={userId}
        title={t("operator.accountTrail")}
        fetchPage={(paging) => api.product.listAccountEntries({ targetId: userId, ...paging })}
      />
    </>
  );
}

export function PersonPage({ userId }: { userId: string }): ReactElement {
  const user = useQuery({ queryKey: ["operator", "person", userId], queryFn: () => api.product.getUser({ userId }) });
  return <Loaded query={user}>{(data) => <Person {...data} />}</Loaded>;
}
