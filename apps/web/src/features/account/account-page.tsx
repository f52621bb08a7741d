import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { authClient, unwrap } from "../../lib/auth-client.ts";
import { callAuth } from "../../lib/call-auth.ts";
import { detailsOf, explain, WordedError } from "../../lib/errors.ts";
import { ownPath } from "../../lib/product.ts";
import { sessionQuery, updateUser, waysQuery } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { buttonStyle } from "../../ui/button.tsx";
import { Form } from "../../ui/form.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { ProofField } from "../../ui/proof-field.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { toast } from "../../ui/toasts.tsx";
import { ChangeAddressDialog } from "./change-address.tsx";
import { NameField, NewPasswordField } from "./fields.tsx";
import { Sessions } from "./sessions.tsx";
import { SignInWaysSection } from "./sign-in-ways.tsx";
import { TwoFactorSettings } from "./two-factor-settings.tsx";

export function AccountPage({
  providerError,
  children,
}: {
  providerError: string | undefined;
  children: ReactNode;
}): ReactElement | null {
  const { t } = useTranslation();
  const { data: user } = useQuery(sessionQuery);
  const hasPassword = useQuery(waysQuery).data?.ways.some(({ kind }) => kind === "password") ?? true;
  if (!user) return null;
  const saved = (): void => toast.success(t("app.saved"));

  async function changePassword(field: (name: string) => string, form: HTMLFormElement): Promise<void> {
    await callAuth("set-password", { password: field("password"), newPassword: field("newPassword") });
    form.reset();
    saved();
    await queryClient.invalidateQueries({ queryKey: ["session"] });
  }
  async function deleteAccount(password: string): Promise<void> {
    await unwrap(authClient.deleteUser({ password })).catch((error: unknown) => {
      throw detailsOf(error).subjects ? new WordedError(explain(t, error, t("account.stillOwner"))) : error;
    });
    location.assign(ownPath("/signin"));
  }

  return (
    <>
      <PageHeader title={t("shell.accountSettings")} intro={t("account.intro")}>
        <Link to="/" className={buttonStyle()}>
          {t("account.back")}
        </Link>
      </PageHeader>
      {children}
      <Section title={t("account.profile")}>
        <Form
          variant="secondary"
          submit={t("app.save")}
          onSubmit={async (field, _form, edited) => {
            if (edited("name") !== undefined) await updateUser({ name: field("name").trim() });
            saved();
          }}
        >
          <NameField defaultValue={user.name} />
        </Form>
        <ActionRow title={t("signIn.email")} intro={user.email}>
          <DialogButton label={t("address.change")}>
            {(close) => <ChangeAddressDialog user={user} onClose={close} />}
          </DialogButton>
        </ActionRow>
      </Section>
      <SignInWaysSection providerError={providerError} />
      <Section title={t("signIn.password")} intro={t("account.passwordIntro")}>
        <Form variant="secondary" submit={t(hasPassword ? "reset.save" : "ways.setPassword")} onSubmit={changePassword}>
          <ProofField label={t("account.currentPassword")} />
          <NewPasswordField label={t("reset.newPassword")} />
        </Form>
      </Section>
      <TwoFactorSettings isOn={Boolean(user.twoFactorEnabled)} />
      <Sessions />
      <Section danger title={t("settings.danger")}>
        <ActionRow title={t("account.delete")} intro={t("account.deleteIntro")}>
          <DialogButton variant="caution" label={t("account.delete")}>
            {(close) => (
              <FormDialog
                title={t("account.delete")}
                intro={t("account.deleteIntro")}
                variant="danger"
                submit={t("account.delete")}
                onClose={close}
                onSubmit={(field) => deleteAccount(field("password"))}
              >
                <ProofField />
              </FormDialog>
            )}
          </DialogButton>
        </ActionRow>
      </Section>
    </>
  );
}
