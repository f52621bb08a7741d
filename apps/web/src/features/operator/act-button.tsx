import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { queryClient } from "../../lib/query-client.ts";
import type { FormProps } from "../../ui/form.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { toast } from "../../ui/toasts.tsx";

interface ActButtonProps {
  label: string;
  intro: string;
  danger?: boolean;
  /** Fields beside the reason. */
  children?: ReactNode;
  act: (
    reason: string,
    field: (name: string) => string,
    edited: (name: string) => string | undefined,
  ) => Promise<unknown>;
}

/** Whatever an operator does, they first give the reason that the customer will read. */
export function ActButton({ label, intro, danger, children, act }: ActButtonProps): ReactElement {
  const { t } = useTranslation();
  async function submit(...[field, _form, edited]: Parameters<FormProps["onSubmit"]>): Promise<void> {
    await act(field("reason"), field, edited);
    toast.success(t("operator.done"));
    void queryClient.invalidateQueries({ queryKey: ["operator"] });
  }
  return (
    <DialogButton label={label} variant={danger ? "caution" : "secondary"}>
      {(close) => (
        <FormDialog
          title={label}
          intro={intro}
          variant={danger ? "danger" : "primary"}
          submit={label}
          onClose={close}
          onSubmit={submit}
        >
          {children}
          <ReasonField required pattern=".*\S.*" label={t("operator.reason")} hint={t("operator.reasonHint")} />
        </FormDialog>
      )}
    </DialogButton>
  );
}
