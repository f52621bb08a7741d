import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { sessionQuery, waysQuery } from "../../lib/queries.ts";
import { currentPath } from "../../lib/url.ts";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import { enter } from "./entry.ts";
import { signInWithPasskey } from "./passkeys.ts";
import { SecondStep } from "./second-step.tsx";

/** After single sign-on, someone with a second factor of their own shows it before they see `children`. */
export function OwnFactorGate({ redirect, children }: { redirect?: string; children: ReactNode }): ReactElement {
  const { t } = useTranslation();
  const hasAuthenticator = useQuery(sessionQuery).data?.twoFactorEnabled;
  const goOn = (): Promise<void> => enter({ redirect: redirect ?? currentPath() });
  if (!useQuery(waysQuery).data?.needsSecondFactor) return <>{children}</>;
  if (hasAuthenticator) return <SecondStep onDone={goOn} />;
  return (
    <CardPage title={t("twoFactor.title")} intro={t("error.SECOND_FACTOR_REQUIRED")}>
      <Form wide submit={t("signIn.withPasskey")} onSubmit={() => signInWithPasskey(t).then(goOn)} />
    </CardPage>
  );
}
