import { useMutation, useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { type ReactElement, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { callAuth } from "../../lib/call-auth.ts";
import { explain, ssoProblem } from "../../lib/errors.ts";
import { leaveFor } from "../../lib/product.ts";
import { sessionQuery } from "../../lib/queries.ts";
import { localPath } from "../../lib/url.ts";
import { Alert } from "../../ui/alert.tsx";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import type { LinkSearch } from "./entry.ts";
import { EmailField } from "./fields.tsx";

async function goToProvider(email: string, redirect: string | undefined): Promise<void> {
  const { url } = await callAuth<{ url: string }>("sign-in/sso", { email, callbackURL: localPath(redirect) });
  await leaveFor(url);
}

/** `step` is `required` for someone whom their organization has sent here. */
export function SsoPage({ email, redirect, error, step }: LinkSearch): ReactElement {
  const { t } = useTranslation();
  const user = useQuery(sessionQuery).data;
  const address = email ?? user?.email;
  const isRequired = step === "required";
  const { mutate: sendOn, error: failure } = useMutation({ mutationFn: (to: string) => goToProvider(to, redirect) });
  useEffect(() => {
    if (isRequired && user?.email) sendOn(user.email);
  }, [isRequired, user?.email, sendOn]);

  const links = (
    <>
      <Link to="/signin" search={{ email: address, redirect, step: user ? "again" : undefined }} className="link">
        {t("sso.otherWay")}
      </Link>
      {user && (
        <Link to="/account" className="link">
          {t("shell.accountSettings")}
        </Link>
      )}
    </>
  );
  return (
    <CardPage title={t("sso.title")} intro={t(isRequired ? "error.SSO_REQUIRED" : "sso.signInIntro")} links={links}>
      {error && <Alert>{ssoProblem(t, error)}</Alert>}
      {failure && <Alert>{explain(t, failure)}</Alert>}
      <Form wide submit={t("twoFactor.continue")} onSubmit={(field) => goToProvider(field("email"), redirect)}>
        <EmailField key={address} defaultValue={address} autoFocus />
      </Form>
    </CardPage>
  );
}
