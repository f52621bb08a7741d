import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { BottomBar } from "../../ui/bottom-bar.tsx";
import { Button } from "../../ui/button.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { toast } from "../../ui/toasts.tsx";
import { useCommand, useSave } from "../../ui/use-command.ts";

export function InvitationsBar({
  invitationIds,
  onClear,
}: {
  invitationIds: string[];
  onClear: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const which = { organizationId: useOrganization().id, invitationIds };
  const resend = useCommand(async () => {
    toast.success(t("invitations.resentMany", { total: (await api.invitations.resendMany(which)).changed }));
    onClear();
  });
  return (
    <BottomBar count={invitationIds.length} onClear={onClear}>
      <Button busy={resend.isPending} onClick={() => resend.mutate()}>
        {t("invitations.resend")}
      </Button>
      <DialogButton variant="caution" label={t("invitations.cancelMany")}>
        {(close) => (
          <FormDialog
            title={t("invitations.cancelMany")}
            intro={t("bulk.selected", { count: invitationIds.length })}
            variant="danger"
            submit={t("invitations.cancelMany")}
            onClose={close}
            onSubmit={() => save(api.invitations.cancelMany(which)).then(onClear)}
          />
        )}
      </DialogButton>
    </BottomBar>
  );
}
