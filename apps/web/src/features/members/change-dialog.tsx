import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { SelectField } from "../../ui/select-field.tsx";
import { toast } from "../../ui/toasts.tsx";
import { useUndoableToast } from "../../ui/use-undo.ts";
import { ChangePreview } from "./change-preview.tsx";
import { fromLocalTime, RoleFields } from "./role-fields.tsx";

interface ChangeDialogProps {
  kind: "role" | "department" | "remove";
  memberIds: string[];
  onSaved?: () => void;
  onClose: () => void;
}

export function ChangeDialog({ kind, onSaved, onClose, ...props }: ChangeDialogProps): ReactElement {
  const { t } = useTranslation();
  const announce = useUndoableToast();
  const { id: organizationId, slug, departments } = useOrganization();
  const [memberIds, setMemberIds] = useState(props.memberIds);
  const [term, setTerm] = useState({ role: "member", until: "" });
  const [department, setDepartment] = useState(departments[0]?.id ?? "");
  const [role, until] = [term.role, fromLocalTime(term.until)];
  const departmentId = department || null;

  async function save(field: (name: string) => string): Promise<void> {
    const input = { organizationId, reason: field("reason") };
    if (kind === "remove") {
      toast.success(t("bulk.removed", { count: (await api.bulk.remove({ ...input, memberIds })).changed }));
    } else {
      const { changed, seq } = await (kind === "role"
        ? api.bulk.changeRole({ ...input, memberIds, role, until })
        : api.bulk.setDepartment({ ...input, memberIds, departmentId }));
      announce(t("bulk.done", { count: changed }), seq);
    }
    void refetchOrganization(slug);
    onSaved?.();
  }

  return (
    <FormDialog
      title={t(`bulk.${kind}`)}
      intro={t("bulk.selected", { count: memberIds.length })}
      submit={t(`bulk.${kind}`)}
      variant={kind === "remove" ? "danger" : "primary"}
      onClose={onClose}
      onSubmit={save}
    >
      {kind === "role" && (
        <RoleFields role={role} localUntil={term.until} onChange={(changed) => setTerm({ ...term, ...changed })} />
      )}
      {kind === "department" && (
        <SelectField
          label={t("members.column.department")}
          choices={[
            ...departments.map(({ id, name }) => ({ value: id, label: name })),
            { value: "", label: t("members.noDepartment") },
          ]}
          value={department}
          onChange={({ target }) => setDepartment(target.value)}
        />
      )}
      <ChangePreview
        memberIds={memberIds}
        change={{ role: { role, until }, department: { departmentId }, remove: { remove: true as const } }[kind]}
        onLeaveOut={(refused) => setMemberIds(memberIds.filter((id) => !refused.includes(id)))}
      />
      <ReasonField />
    </FormDialog>
  );
}
