import type { Entry } from "@repo/contract";
import { wordEntry } from "@repo/i18n";
import { Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { useSave } from "../../ui/use-command.ts";

const undoable: string[] = ["team.role.changed", "team.department.changed"];

/** Keeps its place in rows that have nothing to undo, so that the times line up. */
export function UndoButton({ entry }: { entry: Entry }): ReactElement | null {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId, caller } = useOrganization();
  if (!caller.can.changeMembers) return null;
  const { action, outcome, actor, via, seq } = entry;
  const isByGroup = entry.before?.groupId ?? entry.after?.groupId;
  if (!undoable.includes(action) || isByGroup || outcome === "denied" || !actor || via === "seed")
    return <span className="w-9 shrink-0 max-sm:hidden" />;
  return (
    <DialogButton label={t("app.undo")} icon={<Undo2 className="rtl:-scale-x-100" />}>
      {(close) => (
        <FormDialog
          title={t("app.undo")}
          intro={wordEntry(t, entry, {}).sentence}
          submit={t("app.undo")}
          onClose={close}
          onSubmit={(field) => save(api.bulk.undo({ organizationId, seq, reason: field("reason") }), t("app.undone"))}
        >
          <ReasonField />
        </FormDialog>
      )}
    </DialogButton>
  );
}
