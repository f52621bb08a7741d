import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import { type Acting, actLabels } from "./member-acts.ts";
import { MemberRoleDialog } from "./member-role-dialog.tsx";
import { RemoveDialog } from "./remove-dialog.tsx";

function SuspensionDialog({ act, member: { name, userId }, onClose }: Acting & { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const [suspended, action] = [act === "suspend", t(actLabels[act])];
  return (
    <FormDialog
      title={suspended ? t("suspension.title", { name }) : action}
      intro={suspended ? t("suspension.intro") : name}
      variant={suspended ? "danger" : "primary"}
      submit={action}
      onClose={onClose}
      onSubmit={(field) =>
        save(
          api.members.update({ organizationId, userId, suspended, reason: field("reason") }),
          t(suspended ? "suspension.done" : "suspension.restored", { name }),
        )
      }
    >
      <ReasonField />
    </FormDialog>
  );
}

export function ActDialog({ act, member, onClose }: Acting & { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  if (act === "remove") return <RemoveDialog member={member} onClose={onClose} />;
  if (act === "suspend" || act === "restore") return <SuspensionDialog act={act} member={member} onClose={onClose} />;
  const edits = { role: {}, endNow: { role: member.earlierRole?.key, until: "" }, makePermanent: { until: "" } }[act];
  return <MemberRoleDialog title={t(actLabels[act])} opened={member} firstEdits={edits} onClose={onClose} />;
}
