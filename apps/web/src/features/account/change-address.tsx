import { normalizeAddress } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { callAuth } from "../../lib/call-auth.ts";
import { errorCode, WordedError } from "../../lib/errors.ts";
import { sessionQuery, type User } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { buttonStyle } from "../../ui/button.tsx";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ProofField } from "../../ui/proof-field.tsx";
import { toast } from "../../ui/toasts.tsx";
import type { LinkSearch } from "./entry.ts";
import { EmailField } from "./fields.tsx";

export function ChangeAddressDialog({ user, onClose }: { user: User; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  async function ask(newEmail: string, password: string): Promise<void> {
    if (normalizeAddress(newEmail) === user.email) throw new WordedError(t("address.same"));
    await callAuth("change-email", { newEmail, password }).catch((error: unknown) => {
      throw errorCode(error) === "BAD_REQUEST" ? new WordedError(t("error.INVALID_EMAIL")) : error;
    });
    toast.success(t("signUp.sent.body", { email: newEmail }));
  }
  return (
    <FormDialog
      title={t("address.change")}
      intro={t("address.intro")}
      submit={t("reset.submit")}
      onClose={onClose}
      onSubmit={(field) => ask(field("email"), field("password"))}
    >
      <EmailField label={t("address.new")} autoComplete="email" />
      <ProofField />
    </FormDialog>
  );
}

/** Where the link to the new address leads. */
export function ConfirmEmailPage({ token = "", email = "" }: LinkSearch): ReactElement {
  const { t } = useTranslation();
  const current = useQuery(sessionQuery).data?.email;
  async function confirm(): Promise<void> {
    try {
      await callAuth("confirm-email", { token, email });
    } catch (error) {
      throw errorCode(error) === "INVALID_TOKEN" ? new WordedError(t("address.linkFailed")) : error;
    } finally {
      // Another tab may have confirmed it already.
      await queryClient.invalidateQueries();
    }
  }
  const links = (
    <Link to="/account" className="link">
      {t("shell.accountSettings")}
    </Link>
  );

  if (current === email) {
    return (
      <CardPage title={t("mail.security.addressChanged")} intro={t("address.changed", { email })} links={links}>
        <Link to="/" className={buttonStyle("primary")}>
          {t("app.home")}
        </Link>
      </CardPage>
    );
  }
  return (
    <CardPage title={t("mail.newAddress.subject")} intro={t("address.confirmIntro", { email, current })} links={links}>
      <Form wide submit={t("mail.newAddress.action")} onSubmit={confirm} />
    </CardPage>
  );
}
