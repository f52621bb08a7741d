import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { Alert } from "../../ui/alert.tsx";
import { buttonStyle } from "../../ui/button.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Section } from "../../ui/section.tsx";
import { Domains } from "./domains.tsx";
import { ProvenSwitch } from "./proven-switch.tsx";
import { Provider } from "./provider.tsx";
import { TestSignIn } from "./test-sign-in.tsx";

function Steps(): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId, slug, requireSso } = useOrganization();
  const query = useQuery({
    queryKey: ["organization", slug, "sso"],
    queryFn: () => Promise.all([api.domains.list({ organizationId }), api.sso.get({ organizationId })]),
  });
  return (
    <Loaded query={query}>
      {([domains, setUp]) => (
        <>
          <Domains domains={domains.items} />
          <Provider {...setUp} />
          <TestSignIn connection={setUp.connection} />
          <Section title={t("sso.requireTitle")}>
            {setUp.connection?.hasSignedInOwner ? (
              <ProvenSwitch
                label={t("sso.require")}
                hint={t("sso.requireHint")}
                checked={requireSso}
                send={(proven, isOn) => api.organization.update({ ...proven, requireSso: isOn })}
              />
            ) : (
              <p className="text-muted">{t("error.SSO_NOT_TESTED")}</p>
            )}
          </Section>
        </>
      )}
    </Loaded>
  );
}

export function SsoSetUpPage(): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  return (
    <>
      <PageHeader title={t("sso.title")} intro={t("sso.intro")}>
        <Link to="/app/$orgSlug/settings" params={{ orgSlug: slug }} className={buttonStyle()}>
          {t("sso.back")}
        </Link>
      </PageHeader>
      {caller.can.manageOwnership ? <Steps /> : <Alert tone="warning">{t("sso.ownersOnly")}</Alert>}
    </>
  );
}
