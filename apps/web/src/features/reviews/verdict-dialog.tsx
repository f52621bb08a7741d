import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { roleChoices } from "../../ui/role-choices.ts";
import { SelectField } from "../../ui/select-field.tsx";
import type { Wanted } from "./use-verdicts.ts";

export const decisions = ["keep", "change", "remove"] as const;

interface VerdictDialogProps {
  intro: string;
  first: Wanted;
  /** With it the decision itself can be changed here. */
  isForNote?: boolean;
  /** The role that is not worth offering. */
  heldRole?: string;
  onSave: (wanted: Wanted) => Promise<unknown>;
  onClose: () => void;
}

export function VerdictDialog({
  intro,
  first,
  isForNote,
  heldRole,
  onSave,
  onClose,
}: VerdictDialogProps): ReactElement {
  const { t } = useTranslation();
  const roles = useQuery(activeRolesQuery(useOrganization().slug)).data?.filter(({ key }) => key !== heldRole) ?? [];
  const [decision, setDecision] = useState(first.decision);
  // The last of the built-in roles holds least.
  const [chosenRole, setRole] = useState(first.role);
  const role = chosenRole ?? (roles.findLast(({ builtIn }) => builtIn) ?? roles[0])?.key;
  const note = <ReasonField label={t("reviews.note")} name="note" defaultValue={first.note} />;
  return (
    <FormDialog
      title={isForNote ? t("reviews.decisionLabel") : t(`reviews.decision.${decision}`)}
      intro={intro}
      submit={t("reviews.decide")}
      onClose={onClose}
      onSubmit={(field) => onSave({ decision, role: decision === "change" ? role : undefined, note: field("note") })}
    >
      {isForNote && note}
      {isForNote && (
        <SelectField
          label={t("reviews.decisionLabel")}
          choices={decisions.map((value) => ({ value, label: t(`reviews.decision.${value}`) }))}
          value={decision}
          onChange={({ target }) => setDecision(target.value as Wanted["decision"])}
        />
      )}
      {decision === "change" && (
        <SelectField
          label={t("members.column.role")}
          choices={roleChoices(t, roles)}
          value={role}
          onChange={({ target }) => setRole(target.value)}
        />
      )}
      {!isForNote && note}
    </FormDialog>
  );
}
