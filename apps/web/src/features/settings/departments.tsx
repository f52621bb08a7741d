import { limits } from "@repo/contract";
import { Pencil, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { Field } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { Section } from "../../ui/section.tsx";
import { useSave } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";

const nameInput = { name: "name", autoComplete: "off", maxLength: limits.nameLength, required: true };

function DepartmentActions({ id: departmentId, name }: { id: string; name: string }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const which = { organizationId: useOrganization().id, departmentId };
  return (
    <>
      <DialogButton label={t("departments.rename", { name })} icon={<Pencil />}>
        {(close) => (
          <FormDialog
            title={t("departments.rename", { name })}
            submit={t("app.save")}
            onClose={close}
            onSubmit={async (field, _form, edited) =>
              edited("name") && save(api.departments.rename({ ...which, name: field("name") }))
            }
          >
            <Field label={t("departments.name")} defaultValue={name} {...nameInput} />
          </FormDialog>
        )}
      </DialogButton>
      <DialogButton label={t("departments.delete", { name })} icon={<Trash2 />}>
        {(close) => (
          <FormDialog
            title={t("departments.delete", { name })}
            intro={t("departments.deleteIntro")}
            variant="danger"
            submit={t("departments.deleteSubmit")}
            onClose={close}
            onSubmit={() => save(api.departments.delete(which))}
          />
        )}
      </DialogButton>
    </>
  );
}

export function Departments(): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId, departments, caller } = useOrganization();
  return (
    <Section title={t("departments.title")} intro={t("departments.intro")}>
      {departments.length === 0 ? (
        <p className="text-muted">{t("departments.none")}</p>
      ) : (
        <ul className="py-2!">
          {departments.map((department) => (
            <li key={department.id} className="flex h-9 items-center">
              <UserText className="me-auto">{department.name}</UserText>
              {caller.can.editSettings && <DepartmentActions {...department} />}
            </li>
          ))}
        </ul>
      )}
      {caller.can.editSettings && (
        <Form
          variant="secondary"
          submit={t("departments.add")}
          onSubmit={(field, form) =>
            save(api.departments.create({ organizationId, name: field("name") })).then(() => form.reset())
          }
        >
          <Field label={t("departments.new")} {...nameInput} />
        </Form>
      )}
    </Section>
  );
}
