import { Link, useNavigate } from "@tanstack/react-router";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { authClient, unwrap } from "../../lib/auth-client.ts";
import { errorCode } from "../../lib/errors.ts";
import { ownPath } from "../../lib/product.ts";
import { queryClient } from "../../lib/query-client.ts";
import { stringifySearch } from "../../lib/url.ts";
import { Alert } from "../../ui/alert.tsx";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import { toast } from "../../ui/toasts.tsx";
import type { EntrySearch } from "./entry.ts";
import { EmailField, NewPasswordField } from "./fields.tsx";

export function ForgotPasswordPage({
  search,
  linkFailed,
}: {
  search: EntrySearch;
  linkFailed?: boolean;
}): ReactElement {
  const { t } = useTranslation();
  const [sentTo, setSentTo] = useState<string>();
  const links = (
    <Link to="/signin" search={search} className="link">
      {t("signIn.back")}
    </Link>
  );
  async function ask(email: string): Promise<void> {
    const redirectTo = `${location.origin}${ownPath("/reset-password")}${stringifySearch({ redirect: search.redirect, email })}`;
    await unwrap(authClient.requestPasswordReset({ email, redirectTo }));
    setSentTo(email);
  }

  if (sentTo)
    return <CardPage title={t("signUp.sent.title")} intro={t("reset.sent", { email: sentTo })} links={links} />;
  return (
    <CardPage title={t("reset.title")} intro={t("reset.intro")} links={links}>
      {linkFailed && <Alert tone="warning">{t("reset.expired")}</Alert>}
      <Form wide submit={t("reset.submit")} onSubmit={(field) => ask(field("email"))}>
        <EmailField defaultValue={search.email} />
      </Form>
    </CardPage>
  );
}

export function ResetPasswordPage({ search, token }: { search: EntrySearch; token: string | undefined }): ReactElement {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const [expired, setExpired] = useState(false);
  if (!token || expired) return <ForgotPasswordPage search={search} linkFailed />;

  async function reset(newPassword: string): Promise<void> {
    try {
      await unwrap(authClient.resetPassword({ token, newPassword }));
    } catch (error) {
      if (errorCode(error) === "INVALID_TOKEN") return setExpired(true);
      throw error;
    }
    queryClient.clear();
    toast.success(t("signIn.passwordChanged"));
    await navigate({ to: "/signin", search, replace: true });
  }
  return (
    <CardPage title={t("reset.choose")}>
      <Form wide submit={t("reset.save")} onSubmit={(field) => reset(field("newPassword"))}>
        <input hidden readOnly autoComplete="username" value={search.email ?? ""} />
        <NewPasswordField label={t("reset.newPassword")} />
      </Form>
    </CardPage>
  );
}
