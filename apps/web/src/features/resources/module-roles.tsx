import { limits, type MemberDetails, type Module } from "@repo/contract";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Pencil } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { modulesQuery } from "../../lib/queries.ts";
import { Checkbox } from "../../ui/checkbox.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { SearchInput } from "../../ui/search-input.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";

type Held = MemberDetails["moduleRoles"][number];
type Scope = NonNullable<Held["resources"]>;

function ScopePicker({ chosen, onChange }: { chosen: Scope; onChange: (chosen: Scope) => void }): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const [search, setSearch] = useState("");
  const { data } = useQuery({
    queryKey: ["organization", slug, "scope", search],
    queryFn: () => api.resources.list({ organizationId: slug, search }),
    placeholderData: keepPreviousData,
  });
  const found = data?.items ?? [];
  const shown = [...chosen.filter(({ id }) => !found.some((resource) => resource.id === id)), ...found];
  return (
    <>
      <SearchInput label={t("resources.search")} value={search} maxLength={limits.searchLength} onChange={setSearch} />
      <div className="grid max-h-56 gap-1.5 overflow-y-auto p-0.5">
        {data && shown.length === 0 && <p className="text-muted">{t("resources.empty.title")}</p>}
        {shown.map((resource) => (
          <Checkbox
            key={resource.id}
            label={resource.name}
            hint={t(`resourceKind.${resource.kind}`)}
            checked={chosen.some(({ id }) => id === resource.id)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, resource] : chosen.filter(({ id }) => id !== resource.id))
            }
          />
        ))}
      </div>
    </>
  );
}

function GrantDialog({
  userId,
  module,
  held,
  onClose,
}: {
  userId: string;
  module: Module;
  held: Held | undefined;
  onClose: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const which = { organizationId: useOrganization().id, userId, module: module.key };
  const [expected] = useState(
    held ? { role: held.role, resourceIds: held.resources?.map(({ id }) => id) ?? null } : null,
  );
  const [role, setRole] = useState(held?.role ?? "");
  const [scope, setScope] = useState(held?.resources ?? null);

  async function submit(): Promise<void> {
    if (!role) return expected ? save(api.modules.revoke(which)) : undefined;
    if (scope?.length === 0) throw new WordedError(t("moduleRoles.chooseOne"));
    return save(api.modules.grant({ ...which, expected, role, resourceIds: scope?.map(({ id }) => id) ?? null }));
  }
  return (
    <FormDialog
      title={t("moduleRoles.change", { module: module.name })}
      submit={t("app.save")}
      onClose={onClose}
      onSubmit={submit}
    >
      <SelectField
        label={t("members.column.role")}
        value={role}
        choices={[
          { value: "", label: t("moduleRoles.none") },
          ...module.roles.map(({ key, name }) => ({ value: key, label: name })),
        ]}
        onChange={({ target }) => setRole(target.value)}
      />
      {role && (
        <SelectField
          label={t("moduleRoles.scope")}
          value={scope ? "chosen" : "everything"}
          choices={(["everything", "chosen"] as const).map((value) => ({ value, label: t(`moduleRoles.${value}`) }))}
          onChange={({ target }) => setScope(target.value === "chosen" ? (held?.resources ?? []) : null)}
        />
      )}
      {role && scope && <ScopePicker chosen={scope} onChange={setScope} />}
    </FormDialog>
  );
}

export function ModuleRoles({ member }: { member: MemberDetails }): ReactElement | null {
  const { t } = useTranslation();
  const format = useFormat();
  const { data: modules } = useQuery(modulesQuery(useOrganization().slug));
  if (!modules?.length) return null;
  return (
    <section className="mt-6">
      <h3 className="mb-2 font-medium">{t("moduleRoles.title")}</h3>
      <ul aria-label={t("moduleRoles.title")} className="card divide-y">
        {modules.map((module) => {
          const held = member.moduleRoles.find((grant) => grant.module === module.key);
          const scope = held?.resources
            ? format.list(held.resources.map(({ name }) => name))
            : t("moduleRoles.everything");
          return (
            <li key={module.key} className="flex items-center gap-2 py-2 ps-3 pe-2 md:ps-4">
              <div className="min-w-0 flex-1">
                <UserText className="font-medium">{module.name}</UserText>
                <p className="text-xs wrap-anywhere text-muted">
                  {held ? `${held.roleName} · ${scope}` : t("moduleRoles.none")}
                </p>
              </div>
              {member.can.changeModuleRoles && (
                <DialogButton label={t("moduleRoles.change", { module: module.name })} icon={<Pencil />}>
                  {(close) => <GrantDialog userId={member.userId} module={module} held={held} onClose={close} />}
                </DialogButton>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
