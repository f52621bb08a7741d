import { type GroupView, limits } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { type ComponentProps, type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { activeRolesQuery, refetchOrganization } from "../../lib/queries.ts";
import { Field } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { roleChoices } from "../../ui/role-choices.ts";
import { SelectField } from "../../ui/select-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import { GroupPreview } from "./group-preview.tsx";

export interface GroupDialogProps {
  group: GroupView;
  onClose: () => void;
}

function NameField({ current }: { current?: string }): ReactElement {
  const { t } = useTranslation();
  return (
    <Field
      label={t("resources.name")}
      name="name"
      defaultValue={current}
      autoComplete="off"
      maxLength={limits.nameLength}
      required
    />
  );
}

function RoleField(props: Pick<ComponentProps<"select">, "value" | "onChange">): ReactElement {
  const { t } = useTranslation();
  const roles = useQuery(activeRolesQuery(useOrganization().slug)).data ?? [];
  const choices = roleChoices(t, roles);
  return (
    <SelectField
      label={t("members.column.role")}
      hint={t("groups.roleHint")}
      name="role"
      choices={[{ value: "", label: t("groups.noRole") }, ...choices]}
      {...props}
    />
  );
}

export function NewGroupDialog({
  onCreated,
  onClose,
}: {
  onCreated: (groupId: string) => void;
  onClose: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId, slug } = useOrganization();

  async function create(field: (name: string) => string): Promise<void> {
    const { id } = await api.groups.create({ organizationId, name: field("name"), role: field("role") || null });
    await refetchOrganization(slug);
    onCreated(id);
  }

  return (
    <FormDialog title={t("groups.new")} submit={t("app.create")} onClose={onClose} onSubmit={create}>
      <NameField />
      <RoleField />
    </FormDialog>
  );
}

export function RenameDialog({ group, onClose }: GroupDialogProps): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const which = { organizationId: useOrganization().id, groupId: group.id };
  return (
    <FormDialog
      title={t("departments.rename", { name: group.name })}
      submit={t("app.save")}
      onClose={onClose}
      onSubmit={(_field, _form, edited) => save(api.groups.update({ ...which, name: edited("name") }))}
    >
      <NameField current={group.name} />
    </FormDialog>
  );
}

export function RoleDialog({ group, onClose }: GroupDialogProps): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  // Until a choice is made it follows what is stored, so that saving never undoes a colleague's change.
  const [chosen, setChosen] = useState<string>();
  const role = chosen ?? group.role ?? "";
  const change = { groupId: group.id, role: role || null };
  return (
    <FormDialog
      title={t("bulk.role")}
      intro={group.name}
      submit={t("bulk.role")}
      onClose={onClose}
      onSubmit={(field) =>
        save(
          api.groups.update({
            organizationId,
            ...change,
            role: chosen === undefined ? undefined : change.role,
            reason: field("reason"),
          }),
        )
      }
    >
      <RoleField value={role} onChange={({ target }) => setChosen(target.value)} />
      <GroupPreview change={change} />
      <ReasonField />
    </FormDialog>
  );
}

export function DeleteDialog({ group, onClose }: GroupDialogProps): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  return (
    <FormDialog
      title={t("departments.delete", { name: group.name })}
      intro={t(group.pushed ? "groups.deletePushedIntro" : "groups.deleteIntro")}
      variant="danger"
      submit={t("app.delete")}
      onClose={onClose}
      onSubmit={(field) => save(api.groups.delete({ organizationId, groupId: group.id, reason: field("reason") }))}
    >
      <GroupPreview change={{ groupId: group.id, delete: true }} />
      <ReasonField />
    </FormDialog>
  );
}
