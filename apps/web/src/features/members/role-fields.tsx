import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { Field } from "../../ui/field.tsx";
import { roleChoices } from "../../ui/role-choices.ts";
import { SelectField } from "../../ui/select-field.tsx";

interface RoleFieldsProps {
  role: string;
  localUntil: string;
  onChange: (changed: { role: string } | { until: string }) => void;
}

export function fromLocalTime(local: string): string | undefined {
  return Date.parse(local) ? new Date(local).toISOString() : undefined;
}

export function RoleFields({ role, localUntil, onChange }: RoleFieldsProps): ReactElement {
  const { t } = useTranslation();
  const roles = useQuery(activeRolesQuery(useOrganization().slug)).data ?? [];
  return (
    <>
      <SelectField
        label={t("members.column.role")}
        choices={roleChoices(t, roles)}
        value={role}
        onChange={({ target }) => onChange({ role: target.value })}
      />
      <Field
        type="datetime-local"
        max="9998-12-31T23:59"
        label={t("temporary.field")}
        hint={t("temporary.hint")}
        value={localUntil}
        onChange={({ target }) => onChange({ until: target.value })}
      />
    </>
  );
}
