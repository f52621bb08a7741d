import { limits } from "@repo/contract";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { callAuth } from "../../lib/call-auth.ts";
import { errorCode } from "../../lib/errors.ts";
import { ownPath } from "../../lib/product.ts";
import { stringifySearch } from "../../lib/url.ts";
import { CardPage } from "../../ui/card-page.tsx";
import { Field } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import type { LinkSearch } from "./entry.ts";
import { NewPasswordField } from "./fields.tsx";

/** Where a verification link leads. Nothing happens until a person presses the button. */
export function VerifyEmailPage({ token = "", email = "", step, callbackURL }: LinkSearch): ReactElement {
  const { t } = useTranslation();
  // In the browser that signed up, the password has been shown already.
  const [needsPassword, setNeedsPassword] = useState(step !== undefined);
  // The product made this account, and may not know their name.
  const isSetUp = step === "set-up";

  async function finish(password: string | undefined, name: string | undefined): Promise<void> {
    try {
      location.replace((await callAuth<{ url: string }>("finish-sign-up", { token, password, name, callbackURL })).url);
    } catch (error) {
      if (errorCode(error) === "PASSWORD_REQUIRED") return setNeedsPassword(true);
      if (errorCode(error) !== "INVALID_TOKEN") throw error;
      // The link itself knows where to lead once it is spent.
      location.replace(
        `${ownPath("/api/auth/verify-email")}${stringifySearch({ token: token || "none", callbackURL, mailed: true })}`,
      );
    }
  }
  const words = isSetUp ? "setUp" : "verify";
  return (
    <CardPage
      title={t(`${words}.title`)}
      intro={t(needsPassword && !isSetUp ? "verify.passwordIntro" : `${words}.intro`, { email })}
    >
      <Form
        wide
        submit={t("verify.submit")}
        onSubmit={(field) =>
          finish(needsPassword ? field("newPassword") : undefined, (isSetUp && field("name").trim()) || undefined)
        }
      >
        {isSetUp && (
          <Field label={t("setUp.name")} name="name" autoComplete="name" maxLength={limits.nameLength} autoFocus />
        )}
        {needsPassword && (
          <>
            <input hidden readOnly autoComplete="username" value={email} />
            <NewPasswordField label={t("signIn.password")} autoFocus={!isSetUp} />
          </>
        )}
      </Form>
    </CardPage>
  );
}
