import type { DomainView } from "@repo/contract";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { Badge } from "../../ui/badge.tsx";
import { Field } from "../../ui/field.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { Section } from "../../ui/section.tsx";
import { ValueToCopy } from "../../ui/value-to-copy.tsx";
import { ProvenDialog } from "./proven-dialog.tsx";
import { ProvenSwitch } from "./proven-switch.tsx";

function DomainRow({ id: domainId, domain, verified, autoJoin, record }: DomainView): ReactElement {
  const { t } = useTranslation();
  return (
    <article aria-label={domain} className="grid grid-cols-1 gap-4">
      <div className="flex flex-wrap items-center gap-2">
        <h3 className="min-w-0 font-medium wrap-anywhere">
          <bdi>{domain}</bdi>
        </h3>
        <Badge tone={verified ? "accent" : "warning"}>{t(verified ? "domains.verified" : "domains.unverified")}</Badge>
        <div className="ms-auto flex gap-2">
          {!verified && (
            <DialogButton variant="primary" label={t("twoFactor.verify")}>
              {(close) => (
                <ProvenDialog
                  title={domain}
                  intro={t("domains.recordIntro")}
                  submit={t("twoFactor.verify")}
                  send={(proven) => api.domains.verify({ ...proven, domainId })}
                  onClose={close}
                />
              )}
            </DialogButton>
          )}
          <DialogButton variant="caution" label={t("app.delete")}>
            {(close) => (
              <ProvenDialog
                danger
                title={domain}
                intro={t("domains.removeIntro")}
                submit={t("app.delete")}
                send={(proven) => api.domains.delete({ ...proven, domainId })}
                onClose={close}
              />
            )}
          </DialogButton>
        </div>
      </div>
      {verified ? (
        <ProvenSwitch
          label={t("domains.autoJoin")}
          hint={t("domains.autoJoinHint")}
          checked={autoJoin}
          send={(proven, isOn) => api.domains.update({ ...proven, domainId, autoJoin: isOn })}
        />
      ) : (
        <>
          <p className="text-muted">{t("domains.recordIntro")}</p>
          <ValueToCopy label={t("domains.recordName")} value={record.name} />
          <ValueToCopy label={t("domains.recordValue")} value={record.value} />
        </>
      )}
    </article>
  );
}

export function Domains({ domains }: { domains: DomainView[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <Section title={t("domains.title")} intro={t("domains.intro")}>
      {domains.map((domain) => (
        <DomainRow key={domain.id} {...domain} />
      ))}
      <div>
        <DialogButton variant={domains.length > 0 ? "secondary" : "primary"} label={t("domains.add")}>
          {(close) => (
            <ProvenDialog
              title={t("domains.add")}
              submit={t("domains.add")}
              send={(proven, field) => api.domains.create({ ...proven, domain: field("domain") })}
              onClose={close}
            >
              <Field
                label={t("domains.domain")}
                name="domain"
                placeholder="example.com"
                dir="ltr"
                autoCapitalize="none"
                required
              />
            </ProvenDialog>
          )}
        </DialogButton>
      </div>
    </Section>
  );
}
