import type { Webhook } from "@repo/contract";
import { lookUp } from "@repo/i18n";
import { useQuery } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { Button } from "../../ui/button.tsx";
import { Field } from "../../ui/field.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { SecretDialog } from "../../ui/secret-dialog.tsx";
import { Section } from "../../ui/section.tsx";
import { Toggle } from "../../ui/switch.tsx";
import { useCommand, useSave } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";
import { DeliveriesPanel } from "./deliveries-panel.tsx";

function Endpoint({ webhook }: { webhook: Webhook }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { url, disabled } = webhook;
  const which = { organizationId: useOrganization().id, webhookId: webhook.id };
  const turn = useCommand((active: boolean) => api.webhooks.update({ ...which, active }), t("app.saved"));
  const test = useCommand(async () => {
    const { ok, result } = await api.webhooks.test(which);
    if (!ok)
      throw new WordedError(t("webhooks.testFailed", { result: lookUp(t, `webhooks.result.${result}`) ?? result }));
  }, t("webhooks.testPassed"));
  const deleting = t("roles.delete", { name: new URL(url).host });

  return (
    <div>
      <div className="flex items-center justify-between gap-3">
        <div className="min-w-0">
          <UserText className="font-medium">{url}</UserText>
          {disabled && <p className="text-xs text-warning">{t(`webhookOff.${disabled}`)}</p>}
        </div>
        <Toggle
          aria-label={t("webhooks.active", { url })}
          checked={turn.isPending ? turn.variables : !disabled}
          onCheckedChange={(on) => turn.mutate(on)}
        />
      </div>
      <div className="mt-3 flex flex-wrap gap-2">
        <DialogButton label={t("webhooks.deliveries")}>
          {(close) => <DeliveriesPanel webhook={webhook} onClose={close} />}
        </DialogButton>
        <Button busy={test.isPending} onClick={() => test.mutate()}>
          {t("webhooks.test")}
        </Button>
        <DialogButton label={t("webhooks.rotate")}>
          {(close) => (
            <SecretDialog
              title={t("webhooks.rotate")}
              intro={t("webhooks.rotateIntro")}
              submit={t("webhooks.rotate")}
              secretName={t("webhooks.secret")}
              make={async () => (await api.webhooks.rotateSecret(which)).secret}
              onClose={close}
            />
          )}
        </DialogButton>
        <DialogButton label={deleting} icon={<Trash2 />}>
          {(close) => (
            <FormDialog
              title={deleting}
              intro={t("webhooks.deleteIntro")}
              variant="danger"
              submit={t("app.delete")}
              onClose={close}
              onSubmit={() => save(api.webhooks.delete(which))}
            />
          )}
        </DialogButton>
      </div>
    </div>
  );
}

export function Webhooks(): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId, slug } = useOrganization();
  const webhooks = useQuery({
    queryKey: ["organization", slug, "webhooks"],
    queryFn: () => api.webhooks.list({ organizationId }),
  });
  return (
    <Section title={t("webhooks.title")} intro={t("webhooks.intro")}>
      <Loaded query={webhooks}>
        {({ items }) =>
          items.length === 0 ? (
            <p className="text-muted">{t("webhooks.none")}</p>
          ) : (
            items.map((webhook) => <Endpoint key={webhook.id} webhook={webhook} />)
          )
        }
      </Loaded>
      <div className="text-end">
        <DialogButton label={t("webhooks.new")}>
          {(close) => (
            <SecretDialog
              title={t("webhooks.new")}
              submit={t("departments.add")}
              secretName={t("webhooks.secret")}
              make={async (field) => (await api.webhooks.create({ organizationId, url: field("url") })).secret}
              onClose={close}
            >
              <Field
                label={t("webhooks.url")}
                name="url"
                inputMode="url"
                dir="ltr"
                autoComplete="off"
                autoCapitalize="none"
                maxLength={2000}
                required
              />
            </SecretDialog>
          )}
        </DialogButton>
      </div>
    </Section>
  );
}
