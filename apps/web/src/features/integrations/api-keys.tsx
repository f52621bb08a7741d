import { type ApiKey, limits } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { Badge } from "../../ui/badge.tsx";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Field } from "../../ui/field.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { SecretDialog } from "../../ui/secret-dialog.tsx";
import { Section } from "../../ui/section.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";

function KeyRow({ apiKey }: { apiKey: ApiKey }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const { id: keyId, name, holder, lastUsedAt, expiresAt } = apiKey;
  const details = [
    holder.name,
    lastUsedAt ? t("keys.lastUsed", { date: format.dateTime(lastUsedAt) }) : t("keys.unused"),
    expiresAt && t("invitations.expires", { date: format.date(expiresAt) }),
  ];
  return (
    <div className="flex items-center gap-2">
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center gap-x-2">
          <UserText className="font-medium">{name}</UserText>
          <code dir="ltr" className="text-xs text-muted">{`…${apiKey.hint}`}</code>
          {apiKey.readOnly && <Badge>{t("keys.readOnly")}</Badge>}
          {expiresAt && Date.parse(expiresAt) <= Date.now() && (
            <Badge tone="warning">{t("invitations.status.expired")}</Badge>
          )}
        </div>
        <p className="mt-0.5 text-xs wrap-anywhere text-muted">{details.filter(Boolean).join(" · ")}</p>
      </div>
      <DialogButton label={t("keys.revokeTitle", { name })} icon={<Trash2 />}>
        {(close) => (
          <FormDialog
            title={t("keys.revokeTitle", { name })}
            intro={t("keys.revokeIntro")}
            variant="danger"
            submit={t("keys.revoke")}
            onClose={close}
            onSubmit={() => save(api.apiKeys.revoke({ organizationId, keyId }))}
          />
        )}
      </DialogButton>
    </div>
  );
}

const day = 24 * 60 * 60 * 1000;

export function ApiKeys(): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId, slug, caller } = useOrganization();
  const keys = useQuery({
    queryKey: ["organization", slug, "keys"],
    queryFn: () => api.apiKeys.list({ organizationId }),
  });
  async function make(field: (name: string) => string): Promise<string> {
    const expiresAt = field("days") ? new Date(Date.now() + Number(field("days")) * day).toISOString() : null;
    return (
      await api.apiKeys.create({ organizationId, name: field("name"), readOnly: field("readOnly") !== "", expiresAt })
    ).key;
  }
  return (
    <Section title={t("keys.title")} intro={t("keys.intro")}>
      <Loaded query={keys}>
        {({ items }) =>
          items.length === 0 ? (
            <p className="text-muted">{t("keys.none")}</p>
          ) : (
            items.map((key) => <KeyRow key={key.id} apiKey={key} />)
          )
        }
      </Loaded>
      {caller.can.manageIntegrations && (
        <div className="text-end">
          <DialogButton label={t("keys.new")}>
            {(close) => (
              <SecretDialog
                title={t("keys.new")}
                submit={t("app.create")}
                secretName={t("keys.secret")}
                make={make}
                onClose={close}
              >
                <Field label={t("keys.name")} name="name" autoComplete="off" maxLength={limits.nameLength} required />
                <SelectField
                  label={t("keys.expiry")}
                  name="days"
                  choices={[
                    { value: "", label: t("keys.never") },
                    ...[7, 30, 90, 365].map((count) => ({ value: String(count), label: t("keys.inDays", { count }) })),
                  ]}
                />
                <Checkbox label={t("keys.readOnly")} hint={t("keys.readOnlyHint")} name="readOnly" />
              </SecretDialog>
            )}
          </DialogButton>
        </div>
      )}
    </Section>
  );
}
