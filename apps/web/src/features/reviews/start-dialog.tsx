import { limits } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { Checkbox } from "../../ui/checkbox.tsx";
import { Field } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import type { Choice } from "../../ui/menu.tsx";
import { roleChoices } from "../../ui/role-choices.ts";
import { SelectField } from "../../ui/select-field.tsx";

const dayMs = 24 * 60 * 60 * 1000;

function localDateIn(days: number): string {
  const time = new Date(Date.now() + days * dayMs);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

interface AllOrSomeProps {
  label: string;
  name: string;
  all: string;
  some: string;
  choices: Choice[];
}

/** The form has `name` as "some" or empty, and the ticked values under `name` with a plus. */
function AllOrSome({ label, name, all, some, choices }: AllOrSomeProps): ReactElement {
  const [isSome, setSome] = useState(false);
  return (
    <div className="grid gap-2">
      <SelectField
        {...{ label, name }}
        choices={[
          { value: "", label: all },
          { value: "some", label: some },
        ]}
        onChange={({ target }) => setSome(target.value === "some")}
      />
      {isSome && (
        <fieldset
          aria-label={some}
          className="grid max-h-44 gap-1 overflow-y-auto rounded-lg border p-3 sm:grid-cols-2"
        >
          {choices.map((choice) => (
            <Checkbox
              key={choice.value}
              name={`${name}+`}
              value={choice.value}
              label={choice.label}
              hint={choice.mark}
            />
          ))}
        </fieldset>
      )}
    </div>
  );
}

async function fetchAdministrators(organizationId: string): Promise<Choice[]> {
  const pages = await Promise.all(
    ["owner", "admin"].map((role) => api.organization.listMembers({ organizationId, role, limit: limits.pageSize })),
  );
  return pages
    .flatMap(({ items }) => items)
    .filter(({ suspended }) => !suspended)
    .map(({ userId, name, email }) => ({ value: userId, label: name, mark: email }));
}

export function StartDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { id: organizationId, slug } = useOrganization();
  const roles = useQuery(activeRolesQuery(slug)).data ?? [];
  const administrators = useQuery({
    queryKey: ["organization", slug, "administrators"],
    queryFn: () => fetchAdministrators(slug),
  });

  async function start(field: (name: string) => string, form: HTMLFormElement): Promise<void> {
    function ticked(name: string, label: string): string[] | undefined {
      const values = new FormData(form).getAll(`${name}+`).map(String);
      if (field(name) && values.length === 0) throw new WordedError(t("reviews.chooseOne", { label }));
      return field(name) ? values : undefined;
    }
    if (field("due") < localDateIn(0) || field("due") > localDateIn(364))
      throw new WordedError(t("reviews.dueInvalid"));
    const { id: reviewId } = await api.reviews.start({
      organizationId,
      name: field("name"),
      dueAt: new Date(`${field("due")}T23:59:59`),
      roles: ticked("roles", t("reviews.scope")),
      reviewerIds: ticked("reviewers", t("reviews.reviewers")),
      repeat: field("repeat") === "quarterly",
    });
    await navigate({ to: "/app/$orgSlug/activity/reviews/$reviewId", params: { orgSlug: slug, reviewId } });
  }

  return (
    <FormDialog title={t("reviews.start")} submit={t("reviews.start")} onClose={onClose} onSubmit={start}>
      <Field label={t("resources.name")} name="name" autoComplete="off" maxLength={limits.nameLength} required />
      <div className="grid gap-4 sm:grid-cols-2">
        <Field
          type="date"
          label={t("reviews.dueOn")}
          name="due"
          defaultValue={localDateIn(14)}
          max="9998-12-31"
          required
        />
        <SelectField
          label={t("reviews.repeat")}
          name="repeat"
          choices={(["once", "quarterly"] as const).map((value) => ({ value, label: t(`reviews.${value}`) }))}
        />
      </div>
      <AllOrSome
        label={t("reviews.scope")}
        name="roles"
        all={t("reviews.everyone")}
        some={t("reviews.someRoles")}
        choices={roleChoices(t, [{ key: "owner", label: "", builtIn: true }, ...roles])}
      />
      <AllOrSome
        label={t("reviews.reviewers")}
        name="reviewers"
        all={t("reviews.anyAdmin")}
        some={t("reviews.someAdmins")}
        choices={administrators.data ?? []}
      />
    </FormDialog>
  );
}
