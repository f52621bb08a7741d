import { limits, type Role } from "@repo/contract";
import { builtInLookalike, permissionName, roleName } from "@repo/i18n";
import type { ReactElement } from "react";
import { useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { showsPermission } from "../../lib/product.ts";
import { useDraft } from "../../lib/use-draft.ts";
import { Alert } from "../../ui/alert.tsx";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Field } from "../../ui/field.tsx";
import type { FormProps } from "../../ui/form.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { roleChoices } from "../../ui/role-choices.ts";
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
  const edited = copy ? undefined : role;
  const [label, setLabel] = useDraft(
    (copy
      ? t("roles.copyOf", { name: role?.builtIn ? name : role?.label, interpolation: { escapeValue: false } })
      : role?.label) ?? "",
  );
  const lookalike = builtInLookalike(label);
  // A box that has not been touched follows what is stored.
  const [toggled, setToggled] = useState(new Map<string, boolean>());
  const isChecked = ({ key, heldBy, grantable }: (typeof offered)[number]): boolean =>
    toggled.get(key) ?? (grantable && heldBy.includes(role?.key ?? ""));
  const toggledTo = (wanted: boolean): string[] => [...toggled.keys()].filter((key) => toggled.get(key) === wanted);

  function submit(...[field, _form, typed]: Parameters<FormProps["onSubmit"]>): Promise<void> {
    if (!edited) {
      const permissions = offered.filter(isChecked).map(({ key }) => key);
      return save(api.roles.create({ organizationId, label, description: field("description"), permissions }));
    }
    const permissions = { addPermissions: toggledTo(true), removePermissions: toggledTo(false) };
    return save(
      api.roles.update({
        organizationId,
        key: edited.key,
        label: typed("label"),
        description: typed("description"),
        ...permissions,
      }),
    );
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
        value={label}
        onChange={({ target }) => setLabel(target.value)}
        required
        {...text}
      />
      {lookalike && <Alert tone="warning">{t("roles.lookalike", { role: roleName(t, lookalike, undefined) })}</Alert>}
      <Field label={t("roles.description")} name="description" defaultValue={role?.description ?? ""} {...text} />
      <fieldset className="grid gap-1.5">
        <legend className="font-medium">{t("panel.permissions")}</legend>
        <p className="mb-1 text-xs text-muted">{t("roles.permissionsHint")}</p>
        {offered
          .filter(({ key }) => showsPermission(key))
          .map((permission) => (
            <Checkbox
              key={permission.key}
              label={permissionName(t, permission.key)}
              hint={permission.grantable ? undefined : t("roles.ownerOnly")}
              disabled={!permission.grantable}
              checked={isChecked(permission)}
              onChange={({ target }) => setToggled(new Map(toggled).set(permission.key, target.checked))}
            />
          ))}
      </fieldset>
    </FormDialog>
  );
}

interface RetireDialogProps {
  role: Role;
  how: "delete" | "switchOff";
  onClose: () => void;
}

/** Deletes a role or switches it off, with a replacement for whoever has it. */
export function RetireDialog({ role, how, onClose }: RetireDialogProps): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const others =
    useCatalogue().data?.items.filter(({ key, active }) => active && key !== role.key && key !== "owner") ?? [];
  const name = roleName(t, role.key, role.label);

  function submit(field: (name: string) => string): Promise<void> {
    const going = { organizationId, key: role.key, replacement: field("replacement") };
    return save(how === "switchOff" ? api.roles.update({ ...going, active: false }) : api.roles.delete(going));
  }
  return (
    <FormDialog
      title={t(`roles.${how}`, { name })}
      intro={t("roles.replacementIntro")}
      variant="danger"
      submit={t(how === "switchOff" ? "roles.switchOffSubmit" : "app.delete")}
      onClose={onClose}
      onSubmit={submit}
    >
      <SelectField
        label={t("roles.replacement")}
        name="replacement"
        defaultValue="member"
        choices={roleChoices(t, others)}
      />
    </FormDialog>
  );
}
