import type { Organization } from "@repo/contract";
import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { organizationsQuery } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { buttonStyle } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { Switch } from "../../ui/switch.tsx";
import { useCommand, useSave } from "../../ui/use-command.ts";
import { DangerZone } from "./danger-zone.tsx";
import { Departments } from "./departments.tsx";
import { OrganizationFields } from "./organization-fields.tsx";
import { useOwners } from "./owners.tsx";
import { RequireTwoFactor } from "./require-two-factor.tsx";

const policies: Organization["rolePolicy"][] = ["admins", "ranked", "owners"];

export function SettingsPage(): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const organization = useOrganization();
  const { id: organizationId, slug, rolePolicy, billingContact } = organization;
  const { editSettings, manageOwnership } = organization.caller.can;
  const owners = useOwners();
  const approval = useCommand(
    (requireApproval: boolean) => api.organization.update({ organizationId, requireApproval }),
    t("app.saved"),
  );

  async function update(changes: Omit<Parameters<typeof api.organization.update>[0], "organizationId">): Promise<void> {
    await save(api.organization.update({ organizationId, ...changes }));
    await queryClient.invalidateQueries(organizationsQuery);
  }
  const describe = (policy: (typeof policies)[number]): ReactElement => (
    <span>
      <span className="block font-medium">{t(`rolePolicy.${policy}`)}</span>
      <span className="text-muted">{t(`rolePolicyDescription.${policy}`)}</span>
    </span>
  );

  // The choices are keyed by what is stored, so that they show someone else's change.
  return (
    <>
      <PageHeader title={t("settings.title")} intro={t("settings.intro")} />
      <Section title={t("settings.general")}>
        {editSettings ? (
          <Form
            variant="secondary"
            submit={t("app.save")}
            onSubmit={(_field, _form, edited) => update({ name: edited("name"), slug: edited("slug") })}
          >
            <OrganizationFields current={organization} />
          </Form>
        ) : (
          <div className="grid gap-4">
            <OrganizationFields current={organization} readOnly />
          </div>
        )}
      </Section>

      <Section title={t("settings.rolePolicy")} intro={t("settings.rolePolicyIntro")}>
        {manageOwnership ? (
          <Form
            variant="secondary"
            submit={t("app.save")}
            onSubmit={(_field, _form, edited) =>
              update({ rolePolicy: policies.find((policy) => policy === edited("policy")) })
            }
          >
            <fieldset key={rolePolicy} aria-label={t("settings.rolePolicy")} className="grid gap-3">
              {policies.map((policy) => (
                <label key={policy} className="flex cursor-pointer gap-3">
                  <input
                    type="radio"
                    name="policy"
                    value={policy}
                    defaultChecked={policy === rolePolicy}
                    className="mt-0.5 size-4 shrink-0 accent-accent"
                  />
                  {describe(policy)}
                </label>
              ))}
            </fieldset>
          </Form>
        ) : (
          <p>{describe(rolePolicy)}</p>
        )}
      </Section>

      <Section title={t("approval.title")}>
        {manageOwnership ? (
          <Switch
            label={t("approval.switch")}
            hint={t("approval.hint")}
            checked={approval.isPending ? approval.variables : organization.requireApproval}
            onChange={approval.mutate}
          />
        ) : (
          <p>{t(organization.requireApproval ? "approval.on" : "approval.off")}</p>
        )}
      </Section>

      <RequireTwoFactor />

      {manageOwnership && (
        <Section title={t("settings.identityProvider")}>
          <ActionRow title={t("sso.title")} intro={t(organization.requireSso ? "requireSso.on" : "sso.intro")}>
            <Link to="/app/$orgSlug/settings/sso" params={{ orgSlug: slug }} className={buttonStyle()}>
              {t("sso.open")}
            </Link>
          </ActionRow>
          <ActionRow title={t("scim.title")} intro={t("scim.intro")}>
            <Link to="/app/$orgSlug/settings/scim" params={{ orgSlug: slug }} className={buttonStyle()}>
              {t("scim.open")}
            </Link>
          </ActionRow>
        </Section>
      )}

      <Departments />

      <Section title={t("settings.billingContact")} intro={t("settings.billingContactIntro")}>
        {manageOwnership && owners.length > 1 ? (
          <Form
            variant="secondary"
            submit={t("app.save")}
            onSubmit={(_field, _form, edited) => update({ billingContactId: edited("contact") })}
          >
            <SelectField
              key={billingContact?.userId}
              label={t("role.owner")}
              name="contact"
              defaultValue={billingContact?.userId}
              choices={owners.map((owner) => ({ value: owner.userId, label: `${owner.name} (${owner.email})` }))}
            />
          </Form>
        ) : (
          billingContact && <PersonLabel person={billingContact} />
        )}
      </Section>

      <DangerZone />
    </>
  );
}
