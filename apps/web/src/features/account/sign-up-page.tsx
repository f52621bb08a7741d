import { Link } from "@tanstack/react-router";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { authClient, unwrap } from "../../lib/auth-client.ts";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import { toast } from "../../ui/toasts.tsx";
import { afterVerification, type EntrySearch } from "./entry.ts";
import { EmailField, NameField, NewPasswordField } from "./fields.tsx";
import { OtherWays } from "./providers.tsx";

export function SignUpPage({ search }: { search: EntrySearch }): ReactElement {
  const { t, i18n } = useTranslation();
  const [sentTo, setSentTo] = useState<string>();
  const callbackURL = afterVerification(search);
  const links = (
    <Link to="/signin" search={search} className="link">
      {t("signUp.toSignIn")}
    </Link>
  );

  if (sentTo) {
    const resend = (): Promise<void> =>
      unwrap(authClient.sendVerificationEmail({ email: sentTo, callbackURL })).then(() =>
        toast.success(t("signUp.resent")),
      );
    return (
      <CardPage
        key="sent"
        title={t("signUp.sent.title")}
        intro={t("signUp.sent.body", { email: sentTo })}
        links={links}
      >
        <Form wide variant="secondary" submit={t("signUp.resend")} onSubmit={resend} />
      </CardPage>
    );
  }
  async function signUp(field: (name: string) => string): Promise<void> {
    const person = {
      name: field("name"),
      email: field("email"),
      password: field("newPassword"),
      language: i18n.language,
    };
    await unwrap(authClient.signUp.email({ ...person, callbackURL }));
    setSentTo(person.email);
  }
  return (
    <CardPage title={t("signUp.title")} links={links}>
      <Form wide submit={t("signUp.submit")} onSubmit={signUp}>
        <NameField />
        <EmailField defaultValue={search.email} />
        <NewPasswordField label={t("signIn.password")} />
      </Form>
      <OtherWays search={search} />
    </CardPage>
  );
}
