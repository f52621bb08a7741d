import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { BottomBar } from "../../ui/bottom-bar.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { ChangeDialog } from "./change-dialog.tsx";
import type { Selection } from "./use-selection.ts";

export function SelectionBar({ selection }: { selection: Selection }): ReactElement {
  const { t } = useTranslation();
  const { departments } = useOrganization();
  const kinds = (["role", "department", "remove"] as const).filter(
    (kind) => kind !== "department" || departments.length > 0,
  );
  return (
    <BottomBar count={selection.ids.size} onClear={selection.clear}>
      {kinds.map((kind) => (
        <DialogButton key={kind} label={t(`bulk.${kind}`)} variant={kind === "remove" ? "caution" : "secondary"}>
          {(close) => (
            <ChangeDialog kind={kind} memberIds={[...selection.ids]} onClose={close} onSaved={selection.clear} />
          )}
        </DialogButton>
      ))}
    </BottomBar>
  );
}
