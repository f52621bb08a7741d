import { limits, type SsoSetUp } from "@repo/contract";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { Alert } from "../../ui/alert.tsx";
import { buttonStyle } from "../../ui/button.tsx";
import { Field, Labelled } from "../../ui/field.tsx";
import { ProvenDialog } from "./proven-dialog.tsx";

type Connection = SsoSetUp["connection"];
export type Protocol = NonNullable<Connection>["protocol"];

function OidcFields({ current }: { current: Connection }): ReactElement {
  const { t } = useTranslation();
  const known = current?.protocol === "oidc" ? current : undefined;
  const common = { dir: "ltr", autoComplete: "off", autoCapitalize: "none", required: true };
  return (
    <>
      <Field {...common} label={t("sso.issuer")} name="issuer" inputMode="url" defaultValue={known?.issuer} />
      <Field {...common} label={t("sso.clientId")} name="clientId" defaultValue={known?.clientId ?? ""} />
      <Field {...common} label={t("sso.clientSecret")} hint={t("sso.secretHint")} name="clientSecret" />
    </>
  );
}

function SamlFields(): ReactElement {
  const { t } = useTranslation();
  const [metadata, setMetadata] = useState("");
  const [isTooLarge, setTooLarge] = useState(false);
  async function read(file: File | undefined): Promise<void> {
    const fits = (file?.size ?? 0) <= limits.providerBytes;
    setTooLarge(!fits);
    if (file && fits) setMetadata(await file.text());
  }
  return (
    <>
      <Labelled label={t("sso.metadata")} hint={t("sso.metadataHint")}>
        {(ties) => (
          <textarea
            {...ties}
            name="metadata"
            dir="ltr"
            required
            className="control h-32! w-full py-2 font-mono text-xs"
            value={metadata}
            onChange={({ target }) => setMetadata(target.value)}
          />
        )}
      </Labelled>
      <label className={`${buttonStyle()} w-fit cursor-pointer outline-accent has-focus-visible:outline-2`}>
        {t("sso.upload")}
        <input
          type="file"
          accept=".xml,text/xml"
          className="sr-only"
          onChange={({ target }) => read(target.files?.[0])}
        />
      </label>
      {isTooLarge && <Alert>{t("invalid.metadata")}</Alert>}
    </>
  );
}

export function ConnectDialog({
  protocol,
  current,
  onClose,
}: {
  protocol: Protocol;
  current: Connection;
  onClose: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const names = protocol === "oidc" ? ["issuer", "clientId", "clientSecret"] : ["metadata"];
  return (
    <ProvenDialog
      title={t("sso.connect")}
      intro={current ? t("sso.replaceIntro") : undefined}
      submit={t("app.save")}
      send={(proven, field) =>
        api.sso.save({ ...proven, protocol, ...Object.fromEntries(names.map((name) => [name, field(name)])) })
      }
      onClose={onClose}
    >
      {protocol === "oidc" ? <OidcFields current={current} /> : <SamlFields />}
    </ProvenDialog>
  );
}
