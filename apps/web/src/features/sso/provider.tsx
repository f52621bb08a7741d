import { limits, type SsoSetUp } from "@repo/contract";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useFormat } from "../../lib/format.ts";
import { Alert } from "../../ui/alert.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { Steps } from "../../ui/steps.tsx";
import { ValueToCopy } from "../../ui/value-to-copy.tsx";
import { ConnectDialog, type Protocol } from "./connect-dialog.tsx";
import { ProvenDialog } from "./proven-dialog.tsx";

const guides = {
  okta: { name: "Okta", protocol: "saml" },
  entra: { name: "Microsoft Entra ID", protocol: "saml" },
  google: { name: "Google Workspace", protocol: "saml" },
  saml: { name: "SAML 2.0", protocol: "saml" },
  oidc: { name: "OpenID Connect", protocol: "oidc" },
} as const satisfies Record<string, { name: string; protocol: Protocol }>;
type Guide = keyof typeof guides;

const dayMs = 24 * 60 * 60_000;

function Connected({
  protocol,
  issuer,
  certificateExpiresAt: expiresAt,
}: NonNullable<SsoSetUp["connection"]>): ReactElement {
  const { t } = useTranslation();
  const date = useFormat().date(expiresAt ?? new Date().toISOString());
  const endsSoon = expiresAt && Date.parse(expiresAt) - Date.now() < limits.certificateWarningDays * dayMs;
  return (
    <div className="grid grid-cols-1 gap-3">
      <ActionRow title={t("sso.connected", { protocol: guides[protocol].name })} intro={issuer}>
        <DialogButton variant="caution" label={t("sso.disconnect")}>
          {(close) => (
            <ProvenDialog
              danger
              title={t("sso.disconnect")}
              intro={t("sso.disconnectIntro")}
              submit={t("sso.disconnect")}
              send={(proven) => api.sso.delete(proven)}
              onClose={close}
            />
          )}
        </DialogButton>
      </ActionRow>
      {endsSoon && <Alert tone="warning">{t("sso.certificateEnding", { date })}</Alert>}
    </div>
  );
}

export function Provider({ connection, redirectUri, acsUrl, entityId }: SsoSetUp): ReactElement {
  const { t } = useTranslation();
  const [guide, setGuide] = useState<Guide>(connection?.protocol ?? "okta");
  const { protocol } = guides[guide];
  return (
    <Section title={t("sso.providerTitle")} intro={t("sso.providerIntro")}>
      {connection && <Connected {...connection} />}
      <div className="grid grid-cols-1 gap-4">
        <SelectField
          label={t("sso.provider")}
          value={guide}
          choices={Object.entries(guides).map(([value, { name }]) => ({ value, label: name }))}
          onChange={({ target }) => setGuide(target.value as Guide)}
        />
        <Steps text={t(`ssoSteps.${guide}`)} />
        {protocol === "oidc" ? (
          <ValueToCopy label={t("sso.redirectUri")} value={redirectUri} />
        ) : (
          <>
            <ValueToCopy label={t("sso.acsUrl")} value={acsUrl} />
            <ValueToCopy label={t("sso.entityId")} value={entityId} />
          </>
        )}
        <div>
          <DialogButton variant={connection ? "secondary" : "primary"} label={t("sso.connect")}>
            {(close) => <ConnectDialog protocol={protocol} current={connection} onClose={close} />}
          </DialogButton>
        </div>
      </div>
    </Section>
  );
}
