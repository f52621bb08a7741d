import type { Outputs } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { roleChoices } from "../../ui/role-choices.ts";
import { SelectField } from "../../ui/select-field.tsx";
import type { Reading } from "./reading-fields.tsx";

type Values = Outputs["imports"]["run"]["unknownValues"];

interface ValueMeaningsProps {
  values: Values;
  reading: Reading;
  onChange: (changed: Reading) => void;
  disabled: boolean;
}

/** As a select's values. A role's own begin with a colon, which no other does. */
const [undecided, leaveOut] = ["", "out"];

function withMeaning<Meaning>(
  map: Record<string, Meaning> | undefined,
  value: string,
  meaning: Meaning | undefined,
): Record<string, Meaning> {
  const others = Object.entries(map ?? {}).filter(([other]) => other !== value);
  return Object.fromEntries(meaning === undefined ? others : [...others, [value, meaning]]);
}

/** Each value that the file has and we do not know, with a choice of what it means. */
export function ValueMeanings({
  values,
  reading: { roleMap, statusMap },
  onChange,
  disabled,
}: ValueMeaningsProps): ReactElement | null {
  const { t } = useTranslation();
  const roles = useQuery(activeRolesQuery(useOrganization().slug)).data ?? [];
  if (values.role.length + values.status.length === 0) return null;
  const [givenRoles, givenStatuses] = [
    new Map(Object.entries(roleMap ?? {})),
    new Map(Object.entries(statusMap ?? {})),
  ];
  const first = { value: undecided, label: t("import.undecided") };
  const labelling = (
    column: keyof Values,
    { value, lines }: Values["role"][number],
  ): { label: string; hint: string } => ({
    label: t(`import.meaningOf.${column}`, { value: value || t("import.emptyCell") }),
    hint: t("import.linesWith", { total: lines }),
  });

  return (
    <fieldset disabled={disabled} aria-label={t("import.meanings")} className="card min-w-0 p-4">
      <h3 className="font-semibold">{t("import.meanings")}</h3>
      <p className="mb-3 text-muted">{t("import.meaningsIntro")}</p>
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-2 md:grid-cols-3">
        {values.status.map((each) => (
          <SelectField
            key={`status ${each.value}`}
            {...labelling("status", each)}
            choices={[
              first,
              { value: "active", label: t("import.isActive") },
              { value: "inactive", label: t("import.isInactive") },
            ]}
            value={givenStatuses.get(each.value) ?? undecided}
            onChange={({ target }) =>
              onChange({
                statusMap: withMeaning(
                  statusMap,
                  each.value,
                  (["active", "inactive"] as const).find((status) => status === target.value),
                ),
              })
            }
          />
        ))}
        {values.role.map((each) => {
          const given = givenRoles.get(each.value);
          const meaningOf = (chosen: string): string | null | undefined =>
            chosen === undecided ? undefined : chosen === leaveOut ? null : chosen.slice(1);
          return (
            <SelectField
              key={`role ${each.value}`}
              {...labelling("role", each)}
              choices={[
                first,
                ...roleChoices(t, roles).map((choice) => ({ ...choice, value: `:${choice.value}` })),
                { value: ":", label: t("import.noRoleGiven") },
                { value: leaveOut, label: t("import.leaveOut") },
              ]}
              value={given === undefined ? undecided : given === null ? leaveOut : `:${given}`}
              onChange={({ target }) =>
                onChange({ roleMap: withMeaning(roleMap, each.value, meaningOf(target.value)) })
              }
            />
          );
        })}
      </div>
    </fieldset>
  );
}
