import type { Member } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { ChangePreview } from "./change-preview.tsx";
import { memberQuery } from "./member-query.ts";
import { fromLocalTime, RoleFields } from "./role-fields.tsx";
import { useRoleChangeToast } from "./use-role-change.ts";

interface MemberRoleDialogProps {
  title: string;
  opened: Member;
  /** `until` is in local time, and empty for none. */
  firstEdits: { role?: string | undefined; until?: string };
  onClose: () => void;
}

function toLocalTime(iso: string): string {
  const time = new Date(iso);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** A field that has not been edited shows what is stored now, and saving is refused if that is no longer so. */
export function MemberRoleDialog({ title, opened, firstEdits, onClose }: MemberRoleDialogProps): ReactElement {
  const { t } = useTranslation();
  const announce = useRoleChangeToast();
  const { id: organizationId, slug } = useOrganization();
  const member = useQuery(memberQuery(slug, opened.userId)).data ?? opened;
  const [edits, setEdits] = useState(firstEdits);
  const role = edits.role ?? member.role;
  const localUntil = edits.until ?? (member.until ? toLocalTime(member.until) : "");
  const until = edits.until === undefined ? (member.until ?? undefined) : fromLocalTime(edits.until);

  // Saving would change nothing, and leave the admin believing that the access will end.
  const endsIntoItself = until !== undefined && role === (member.earlierRole?.key ?? member.role);

  async function save(field: (name: string) => string): Promise<void> {
    if (endsIntoItself) throw new WordedError(t("temporary.chooseAnother"));
    const expected = { role: member.role, until: member.until };
    const change = api.organization.updateRole({
      organizationId,
      memberId: member.id,
      role,
      until,
      expected,
      reason: field("reason"),
    });
    announce(await change.finally(() => void refetchOrganization(slug)));
  }

  return (
    <FormDialog title={title} intro={member.name} submit={t("bulk.role")} onClose={onClose} onSubmit={save}>
      <RoleFields role={role} localUntil={localUntil} onChange={(changed) => setEdits({ ...edits, ...changed })} />
      {!endsIntoItself && <ChangePreview memberIds={[member.id]} change={{ role, until }} />}
      <ReasonField />
    </FormDialog>
  );
}
