import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { callAuth } from "../../lib/call-auth.ts";
import { errorCode } from "../../lib/errors.ts";
import { stringifySearch } from "../../lib/url.ts";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import type { LinkSearch } from "./entry.ts";
import { NewPasswordField } from "./fields.tsx";

/** Where a verification link leads. Nothing happens until a person presses the button. */
export function VerifyEmailPage({ token = "", email = "", step, callbackURL }: LinkSearch): ReactElement {
  const { t } = useTranslation();
  // In the browser that signed up, the password has been shown already.
  const [needsPassword, setNeedsPassword] = useState(step === "password");

  async function finish(password: string | undefined): Promise<void> {
    try {
      location.replace((await callAuth<{ url: string }>("finish-sign-up", { token, password, callbackURL })).url);
    } catch (error) {
      if (errorCode(error) === "PASSWORD_REQUIRED") return setNeedsPassword(true);
      if (errorCode(error) !== "INVALID_TOKEN") throw error;
      // The link itself knows where to lead once it is spent.
      location.replace(
        `/api/auth/verify-email${stringifySearch({ token: token || "none", callbackURL, mailed: true })}`,
      );
    }
  }
  return (
    <CardPage title={t("verify.title")} intro={t(needsPassword ? "verify.passwordIntro" : "verify.intro", { email })}>
      <Form
        wide
        submit={t("verify.submit")}
        onSubmit={(field) => finish(needsPassword ? field("newPassword") : undefined)}
      >
        {needsPassword && (
          <>
            <input hidden readOnly autoComplete="username" value={email} />
            <NewPasswordField label={t("signIn.password")} autoFocus />
          </>
        )}
      </Form>
    </CardPage>
  );
}
