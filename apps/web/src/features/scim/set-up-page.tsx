import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { Alert } from "../../ui/alert.tsx";
import { buttonStyle } from "../../ui/button.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { Steps } from "../../ui/steps.tsx";
import { ValueToCopy } from "../../ui/value-to-copy.tsx";
import { RequestLog } from "./request-log.tsx";
import { Tokens } from "./tokens.tsx";

const guides = { okta: "Okta", entra: "Microsoft Entra ID", other: "SCIM 2.0" };
type Guide = keyof typeof guides;

function SetUp(): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId, slug } = useOrganization();
  const [guide, setGuide] = useState<Guide>("okta");
  const query = useQuery({
    queryKey: ["organization", slug, "scim", "set-up"],
    queryFn: () => Promise.all([api.scim.listTokens({ organizationId }), api.domains.list({ organizationId })]),
  });
  const link = { params: { orgSlug: slug }, className: buttonStyle() };
  return (
    <Loaded query={query}>
      {([{ url, items: tokens }, domains]) => (
        <>
          <Tokens tokens={tokens} />
          <Section title={t("scim.connect")} intro={t("scim.connectIntro")}>
            <div className="grid grid-cols-1 gap-4">
              <SelectField
                label={t("sso.provider")}
                value={guide}
                choices={Object.entries(guides).map(([value, label]) => ({ value, label }))}
                onChange={({ target }) => setGuide(target.value as Guide)}
              />
              <Steps text={t(`scimSteps.${guide}`)} />
              <ValueToCopy label={t("scim.url")} value={url} />
            </div>
          </Section>
          <Section title={t("scim.effects")}>
            <ActionRow
              title={t("members.title")}
              intro={t(domains.items.some(({ verified }) => verified) ? "scim.people" : "scim.peopleNoDomain")}
            >
              <Link to="/app/$orgSlug/settings/sso" {...link}>
                {t("scim.openDomains")}
              </Link>
            </ActionRow>
            <ActionRow title={t("groups.title")} intro={t("scim.groups")}>
              <Link to="/app/$orgSlug/members/groups" {...link}>
                {t("scim.openGroups")}
              </Link>
            </ActionRow>
          </Section>
          <RequestLog />
        </>
      )}
    </Loaded>
  );
}

export function ScimSetUpPage(): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  return (
    <>
      <PageHeader title={t("scim.title")} intro={t("scim.intro")}>
        <Link to="/app/$orgSlug/settings" params={{ orgSlug: slug }} className={buttonStyle()}>
          {t("sso.back")}
        </Link>
      </PageHeader>
      {caller.can.manageOwnership ? <SetUp /> : <Alert tone="warning">{t("scim.ownersOnly")}</Alert>}
    </>
  );
}
