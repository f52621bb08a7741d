import { limits, type Outputs } from "@repo/contract";
import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { Field } from "../../ui/field.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { SecretDialog } from "../../ui/secret-dialog.tsx";
import { Section } from "../../ui/section.tsx";
import { useSave } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";

type Token = Outputs["scim"]["listTokens"]["items"][number];

function TokenRow({ id: tokenId, name, hint, lastUsedAt }: Token): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const title = t("keys.revokeTitle", { name });
  return (
    <div className="flex items-center gap-2">
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center gap-x-2">
          <UserText className="font-medium">{name}</UserText>
          <code dir="ltr" className="text-xs text-muted">{`…${hint}`}</code>
        </div>
        <p className="mt-0.5 text-xs text-muted">
          {lastUsedAt ? t("keys.lastUsed", { date: format.dateTime(lastUsedAt) }) : t("keys.unused")}
        </p>
      </div>
      <DialogButton label={title} icon={<Trash2 />}>
        {(close) => (
          <FormDialog
            title={title}
            intro={t("scim.revokeIntro")}
            variant="danger"
            submit={t("keys.revoke")}
            onClose={close}
            onSubmit={() => save(api.scim.revokeToken({ organizationId, tokenId }))}
          />
        )}
      </DialogButton>
    </div>
  );
}

export function Tokens({ tokens }: { tokens: Token[] }): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId } = useOrganization();
  const make = async (field: (name: string) => string): Promise<string> =>
    (await api.scim.createToken({ organizationId, name: field("name") })).token;
  return (
    <Section title={t("scim.tokens")} intro={t("scim.tokensIntro")}>
      {tokens.map((token) => (
        <TokenRow key={token.id} {...token} />
      ))}
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="text-muted">{tokens.length === 0 && t("scim.noTokens")}</p>
        <DialogButton variant={tokens.length === 0 ? "primary" : "secondary"} label={t("scim.newToken")}>
          {(close) => (
            <SecretDialog
              title={t("scim.newToken")}
              submit={t("app.create")}
              secretName={t("scim.secret")}
              make={make}
              onClose={close}
            >
              <Field
                label={t("resources.name")}
                name="name"
                autoComplete="off"
                maxLength={limits.nameLength}
                required
              />
            </SecretDialog>
          )}
        </DialogButton>
      </div>
    </Section>
  );
}
