import { limits, type Resource, resourceKinds } from "@repo/contract";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Field } from "../../ui/field.tsx";
import type { FormProps } from "../../ui/form.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { useSave } from "../../ui/use-command.ts";

export function ResourceDialog({ resource, onClose }: { resource?: Resource; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const [kind, setKind] = useState(resource?.kind ?? "project");

  function submit(...[field, _form, edited]: Parameters<FormProps["onSubmit"]>): Promise<void> {
    const seats = field("seats").trim();
    if (!/^\d*$/.test(seats)) throw new WordedError(t("invalid.seats"));
    const settings = {
      name: field("name"),
      adminOnly: field("adminOnly") !== "",
      seats: seats ? Number(seats) : null,
    };
    if (!resource) return save(api.resources.create({ organizationId, kind, ...settings }));
    const changed = Object.fromEntries(Object.entries(settings).filter(([name]) => edited(name) !== undefined));
    return save(api.resources.update({ organizationId, resourceId: resource.id, ...changed }));
  }
  return (
    <FormDialog
      title={resource ? t("roles.edit", { name: resource.name }) : t("resources.new")}
      submit={t(resource ? "app.save" : "app.create")}
      onClose={onClose}
      onSubmit={submit}
    >
      <Field
        label={t("resources.name")}
        name="name"
        defaultValue={resource?.name}
        autoComplete="off"
        maxLength={limits.nameLength}
        required
      />
      {!resource && (
        <SelectField
          label={t("resources.kind")}
          value={kind}
          choices={resourceKinds.map((value) => ({ value, label: t(`resourceKind.${value}`) }))}
          onChange={({ target }) => setKind(target.value as typeof kind)}
        />
      )}
      {kind === "license" && (
        <Field
          label={t("resources.seats")}
          hint={t("resources.seatsHint")}
          name="seats"
          inputMode="numeric"
          autoComplete="off"
          defaultValue={resource?.seats ?? ""}
        />
      )}
      <Checkbox
        label={t("resources.adminOnly")}
        hint={t("resources.adminOnlyHint")}
        name="adminOnly"
        defaultChecked={resource?.adminOnly}
      />
    </FormDialog>
  );
}
