import type { Member } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { explain } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import { ChangeDialog } from "./change-dialog.tsx";
import { useRoleChangeToast } from "./use-role-change.ts";

function TemporaryRole({ member }: { member: Member }): ReactElement | null {
  const { t } = useTranslation();
  const format = useFormat();
  const { id: organizationId, slug } = useOrganization();
  const { mutate, isPending, variables, error } = useMutation({
    mutationFn: (role: string) => api.organization.updateRole({ organizationId, memberId: member.id, role }),
    onSuccess: useRoleChangeToast(),
    onSettled: () => refetchOrganization(slug),
  });
  const { until, earlierRole } = member;
  if (!until || !earlierRole) return null;
  const choice = (label: string, role: string): ReactElement => (
    <Button busy={isPending && variables === role} onClick={() => mutate(role)}>
      {label}
    </Button>
  );
  return (
    <div className="mt-4 grid gap-3 rounded-lg bg-tint p-3">
      <p>
        {t("temporary.notice", { date: format.dateTime(until), role: roleName(t, earlierRole.key, earlierRole.label) })}
      </p>
      {member.can.changeRole && (
        <div className="flex flex-wrap gap-2">
          {choice(t("temporary.endNow"), earlierRole.key)}
          {choice(t("temporary.makePermanent"), member.role)}
        </div>
      )}
      {error && <Alert>{explain(t, error)}</Alert>}
    </div>
  );
}

function Suspension({ member: { name, userId, suspended } }: { member: Member }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const action = t(suspended ? "suspension.restore" : "suspension.suspend");
  return (
    <DialogButton key={action} label={action} variant={suspended ? "secondary" : "caution"}>
      {(close) => (
        <FormDialog
          title={suspended ? action : t("suspension.title", { name })}
          intro={suspended ? name : t("suspension.intro")}
          variant={suspended ? "primary" : "danger"}
          submit={action}
          onClose={close}
          onSubmit={(field) =>
            save(api.members.update({ organizationId, userId, suspended: !suspended, reason: field("reason") }))
          }
        >
          <ReasonField />
        </FormDialog>
      )}
    </DialogButton>
  );
}

export function MemberActions({ member }: { member: Member }): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <TemporaryRole member={member} />
      <div className="mt-4 flex flex-wrap gap-2 empty:hidden">
        {member.can.changeRole && !member.group && (
          <DialogButton label={t("bulk.role")}>
            {(close) => <ChangeDialog kind="role" member={member} memberIds={[member.id]} onClose={close} />}
          </DialogButton>
        )}
        {member.can.suspend && <Suspension member={member} />}
      </div>
    </>
  );
}
