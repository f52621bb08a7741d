import type { GroupView } from "@repo/contract";
import { ArrowDown, ArrowUp } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useDraft } from "../../lib/use-draft.ts";
import { Button } from "../../ui/button.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";
import { GroupRole } from "./group-label.tsx";
import { GroupPreview } from "./group-preview.tsx";

interface OrderDialogProps {
  /** Those that carry a role, in their present order. */
  groups: GroupView[];
  isByHand: boolean;
  onClose: () => void;
}

export function OrderDialog({ groups, isByHand, onClose }: OrderDialogProps): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const [byHand, setByHand] = useDraft(isByHand);
  const [placed, setPlaced] = useState<string[]>([]);
  // A colleague may add or drop a group meanwhile.
  const ordered = [
    ...placed.flatMap((id) => groups.find((group) => group.id === id) ?? []),
    ...groups.filter(({ id }) => !placed.includes(id)),
  ];
  const groupIds = byHand ? ordered.map(({ id }) => id) : [];

  function moveButton({ id, name }: GroupView, to: number, direction: "up" | "down"): ReactElement {
    const isPossible = to >= 0 && to < ordered.length;
    const move = (): void => setPlaced(groupIds.filter((other) => other !== id).toSpliced(to, 0, id));
    return (
      // Not `disabled`, which would drop the focus at either end.
      <Button
        variant="icon"
        aria-label={t(`groups.move.${direction}`, { name })}
        aria-disabled={!isPossible}
        className="aria-disabled:opacity-40"
        onClick={isPossible ? move : undefined}
      >
        {direction === "up" ? <ArrowUp /> : <ArrowDown />}
      </Button>
    );
  }

  return (
    <FormDialog
      title={t("groups.reorder")}
      intro={t("groups.orderIntro")}
      submit={t("app.save")}
      onClose={onClose}
      onSubmit={async (field) =>
        (byHand !== isByHand || placed.length > 0) &&
        save(api.groups.reorder({ organizationId, groupIds, reason: field("reason") }))
      }
    >
      <SelectField
        label={t("groups.order")}
        choices={[
          { value: "", label: t("groups.highestFirst") },
          { value: "hand", label: t("groups.byHand") },
        ]}
        value={byHand ? "hand" : ""}
        onChange={({ target }) => setByHand(target.value !== "")}
      />
      {byHand && (
        <ol className="card divide-y">
          {ordered.map((group, place) => (
            <li key={group.id} className="flex items-center gap-1 py-1 ps-3 pe-1">
              <UserText className="me-auto font-medium">{group.name}</UserText>
              <GroupRole group={group} />
              {moveButton(group, place - 1, "up")}
              {moveButton(group, place + 1, "down")}
            </li>
          ))}
        </ol>
      )}
      <GroupPreview change={{ order: groupIds }} />
      <ReasonField />
    </FormDialog>
  );
}
