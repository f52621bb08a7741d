import { limits, type Role } from "@repo/contract";
import { permissionName, roleName } from "@repo/i18n";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { showsPermission } from "../../lib/product.ts";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Field } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import { useCatalogue } from "./catalogue.ts";

interface RoleDialogProps {
  /** The role to edit, or with `copy` to start a new one from. */
  role?: Role;
  copy?: boolean;
  onClose: () => void;
}

export function RoleDialog({ role, copy, onClose }: RoleDialogProps): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const offered = useCatalogue().data?.permissions.filter(({ customizable }) => customizable) ?? [];
  const name = role && roleName(t, role.key, role.label);
  const unseen =
    role?.permissions.filter((key) => !showsPermission(key) && offered.some((each) => each.key === key)) ?? [];
  const edited = copy ? undefined : role;

  function submit(field: (name: string) => string, form: HTMLFormElement): Promise<void> {
    const permissions = new FormData(form).getAll("permission").map(String);
    const definition = { organizationId, label: field("label"), description: field("description"), permissions };
    return save(edited ? api.roles.update({ ...definition, key: edited.key }) : api.roles.create(definition));
  }
  const text = { autoComplete: "off", maxLength: limits.nameLength };
  return (
    <FormDialog
      title={edited ? t("roles.edit", { name }) : t("roles.new")}
      submit={t(edited ? "app.save" : "app.create")}
      onClose={onClose}
      onSubmit={submit}
    >
      <Field
        label={t("roles.name")}
        name="label"
        defaultValue={copy ? t("roles.copyOf", { name, interpolation: { escapeValue: false } }) : name}
        required
        {...text}
      />
      <Field label={t("roles.description")} name="description" defaultValue={role?.description ?? ""} {...text} />
      <fieldset className="grid gap-1.5">
        <legend className="font-medium">{t("panel.permissions")}</legend>
        <p className="mb-1 text-xs text-muted">{t("roles.permissionsHint")}</p>
        {unseen.map((key) => (
          <input key={key} type="hidden" name="permission" value={key} />
        ))}
        {offered
          .filter(({ key }) => showsPermission(key))
          .map(({ key, heldBy, grantable }) => (
            <Checkbox
              key={key}
              name="permission"
              value={key}
              label={permissionName(t, key)}
              hint={grantable ? undefined : t("roles.ownerOnly")}
              disabled={!grantable}
              defaultChecked={grantable && heldBy.includes(role?.key ?? "")}
            />
          ))}
      </fieldset>
    </FormDialog>
  );
}

/** Deletes a custom role or switches off a built-in one, with a replacement for whoever has it. */
export function RetireDialog({ role, onClose }: { role: Role; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const others =
    useCatalogue().data?.items.filter(({ key, active }) => active && key !== role.key && key !== "owner") ?? [];
  const name = roleName(t, role.key, role.label);

  function submit(field: (name: string) => string): Promise<void> {
    const going = { organizationId, key: role.key, replacement: field("replacement") };
    return save(role.builtIn ? api.roles.update({ ...going, active: false }) : api.roles.delete(going));
  }
  return (
    <FormDialog
      title={t(role.builtIn ? "roles.switchOff" : "roles.delete", { name })}
      intro={t("roles.replacementIntro")}
      variant="danger"
      submit={t(role.builtIn ? "roles.switchOffSubmit" : "app.delete")}
      onClose={onClose}
      onSubmit={submit}
    >
      <SelectField
        label={t("roles.replacement")}
        name="replacement"
        defaultValue="member"
        choices={others.map(({ key, label }) => ({ value: key, label: roleName(t, key, label) }))}
      />
    </FormDialog>
  );
}
