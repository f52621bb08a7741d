import type { RoleRequest } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { roleChoices } from "../../ui/role-choices.ts";
import { SelectField } from "../../ui/select-field.tsx";
import { useSave } from "../../ui/use-command.ts";

export function AskButton(): ReactElement | null {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId, slug, caller } = useOrganization();
  const roles = useQuery(activeRolesQuery(slug)).data?.filter(
    ({ key }) => key !== caller.role || caller.isRoleTemporary,
  );
  if (!roles) return null;
  return (
    <DialogButton label={t("requests.ask")}>
      {(close) => (
        <FormDialog
          title={t("requests.ask")}
          submit={t("requests.send")}
          onClose={close}
          onSubmit={(field) =>
            save(
              api.requests.create({ organizationId, role: field("role"), reason: field("reason") }),
              t("requests.sent"),
            )
          }
        >
          <SelectField name="role" label={t("members.column.role")} choices={roleChoices(t, roles)} />
          <ReasonField label={t("requests.reason")} required pattern=".*\S.*" />
        </FormDialog>
      )}
    </DialogButton>
  );
}

interface DecisionButtonProps {
  verb: "approve" | "decline";
  request: RoleRequest;
  /** What is asked for, in words. */
  wish: string;
}

export function DecisionButton({ verb, request, wish }: DecisionButtonProps): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  async function decide(field: (name: string) => string): Promise<void> {
    const input = { organizationId, requestId: request.id, note: field("reason") };
    if (verb === "decline") return save(api.requests.decline(input), t("requests.declined"));
    const approval = api.requests.approve(input);
    return save(approval, t(`requests.${(await approval).status}`));
  }
  const action = t(`requests.${verb}`);
  return (
    <DialogButton label={action} variant={verb === "approve" ? "secondary" : "quiet"}>
      {(close) => (
        <FormDialog title={action} intro={wish} submit={action} onClose={close} onSubmit={decide}>
          <PersonLabel person={request.member} />
          <ReasonField label={t("requests.note")} />
        </FormDialog>
      )}
    </DialogButton>
  );
}
