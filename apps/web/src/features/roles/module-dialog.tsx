import { limits, type Module } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { Plus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { modulesQuery } from "../../lib/queries.ts";
import { Button } from "../../ui/button.tsx";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Field } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { useSave } from "../../ui/use-command.ts";

const text = { autoComplete: "off", maxLength: limits.nameLength, required: true };
const code = { dir: "ltr", autoComplete: "off", autoCapitalize: "none", spellCheck: false, required: true };

export function ModuleDialog({ module, onClose }: { module?: Module; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId, slug } = useOrganization();
  const { data: existing } = useQuery(modulesQuery(slug));
  const [expected = null] = useState(module);
  const [rows, setRows] = useState(() => (module?.roles ?? [undefined]).map((stored, id) => ({ id, stored })));

  function submit(field: (name: string) => string): Promise<void> {
    const key = field("key").trim();
    // Saving replaces, which must not happen to a module that was not opened.
    if (!module && existing?.some((other) => other.key === key))
      throw new WordedError(t("form.withSubjects", { message: t("error.DUPLICATE_NAME"), subjects: key }));
    const roles = rows.map(({ id }) => ({
      name: field(`name-${id}`),
      key: field(`key-${id}`).trim(),
      actions: field(`actions-${id}`)
        .split(/[\s,;،、]+/)
        .filter(Boolean),
    }));
    return save(
      api.modules.save({ organizationId, key, name: field("name"), billing: field("billing") !== "", roles, expected }),
    );
  }

  return (
    <FormDialog
      title={module ? t("roles.edit", { name: module.name }) : t("modules.new")}
      intro={module && t("modules.editIntro")}
      submit={t(module ? "app.save" : "app.create")}
      onClose={onClose}
      onSubmit={submit}
    >
      <Field label={t("modules.name")} name="name" defaultValue={module?.name} {...text} />
      <Field
        label={t("modules.key")}
        hint={t("modules.keyHint")}
        name="key"
        defaultValue={module?.key}
        readOnly={Boolean(module)}
        {...code}
      />
      <Checkbox label={t("modules.billing")} name="billing" defaultChecked={module?.billing} />
      {rows.map(({ id, stored }) => (
        <fieldset
          key={id}
          aria-label={stored?.name ?? t("roles.new")}
          className="grid min-w-0 grid-cols-[1fr_1fr_auto] items-end gap-2 rounded-lg border p-3"
        >
          <Field label={t("roles.name")} name={`name-${id}`} defaultValue={stored?.name} {...text} />
          <Field
            label={t("modules.key")}
            name={`key-${id}`}
            defaultValue={stored?.key}
            readOnly={Boolean(stored)}
            {...code}
          />
          <Button
            variant="icon"
            aria-label={t("modules.removeRole")}
            onClick={() => setRows(rows.filter((row) => row.id !== id))}
          >
            <Trash2 />
          </Button>
          <div className="col-span-full">
            <Field
              label={t("modules.actions")}
              hint={t("modules.actionsHint")}
              name={`actions-${id}`}
              defaultValue={stored?.actions.join(", ")}
              {...code}
            />
          </div>
        </fieldset>
      ))}
      <Button
        className="w-fit"
        onClick={() => setRows([...rows, { id: (rows.at(-1)?.id ?? 0) + 1, stored: undefined }])}
      >
        <Plus />
        {t("modules.addRole")}
      </Button>
    </FormDialog>
  );
}
