import { limits } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { Labelled } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { roleChoices } from "../../ui/role-choices.ts";
import { SelectField } from "../../ui/select-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import { parseAddresses } from "./parse-addresses.ts";

export function InviteDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId, slug, departments, caller, seats, seatsUsed } = useOrganization();
  const { data: roles } = useQuery(activeRolesQuery(slug));

  async function send(field: (name: string) => string): Promise<void> {
    const { emails, bad } = parseAddresses(field("emails"));
    if (bad.length > 0) throw new WordedError(t("invitations.bad", { addresses: bad.join(", ") }));
    if (emails.length === 0) throw new WordedError(t("form.required", { label: t("invitations.emails") }));
    if (emails.length > limits.bulk) throw new WordedError(t("invitations.tooMany", { limit: limits.bulk }));
    const terms = { role: field("role"), departmentId: field("department") || null };
    await save(
      api.invitations.create({ organizationId, emails, ...terms }),
      t("invitations.sent", { count: emails.length }),
    );
  }

  return (
    <FormDialog title={t("invitations.invite")} submit={t("invitations.submit")} onClose={onClose} onSubmit={send}>
      {seats !== null && (seatsUsed ?? 0) >= seats && (
        <p className="rounded-lg bg-warning-soft px-3 py-2 text-warning">{t("seats.full")}</p>
      )}
      <Labelled label={t("invitations.emails")} hint={t("invitations.emailsHint")}>
        {(ties) => (
          <textarea
            {...ties}
            name="emails"
            dir="ltr"
            autoCapitalize="none"
            spellCheck={false}
            className="control h-28 w-full py-2 max-sm:text-base"
          />
        )}
      </Labelled>
      <div className="grid gap-4 sm:auto-cols-fr sm:grid-flow-col">
        <SelectField
          label={t("members.column.role")}
          name="role"
          defaultValue="member"
          choices={roleChoices(
            t,
            caller.invitableRoles.map(
              (key) => roles?.find((role) => role.key === key) ?? { key, label: key, builtIn: true },
            ),
          )}
        />
        {departments.length > 0 && (
          <SelectField
            label={t("members.column.department")}
            name="department"
            choices={[
              { value: "", label: t("members.noDepartment") },
              ...departments.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
        )}
      </div>
    </FormDialog>
  );
}
