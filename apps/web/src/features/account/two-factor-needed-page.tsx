import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { organizationsQuery, sessionQuery, waysQuery } from "../../lib/queries.ts";
import { Button } from "../../ui/button.tsx";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import { type EntrySearch, enter } from "./entry.ts";
import { signInWithPasskey } from "./passkeys.ts";
import { AddPasskeyButton } from "./sign-in-ways.tsx";
import { TwoFactorFlow } from "./two-factor-settings.tsx";

function Choice({ title, intro, children }: { title: string; intro: string; children: ReactNode }): ReactElement {
  return (
    <div className="grid grid-cols-1 gap-3 border-t pt-5">
      <div>
        <h2 className="font-medium">{title}</h2>
        <p className="text-muted">{intro}</p>
      </div>
      {children}
    </div>
  );
}

/** For a member of an organization that requires two factors. It leads back to where they were going. */
export function TwoFactorNeededPage({ search }: { search: EntrySearch }): ReactElement {
  const { t } = useTranslation();
  const hasAuthenticator = Boolean(useQuery(sessionQuery).data?.twoFactorEnabled);
  const hasPasskey = useQuery(waysQuery).data?.ways.some(({ kind }) => kind === "passkey");
  const others = useQuery(organizationsQuery).data?.filter(({ slug }) => !search.redirect?.includes(`/${slug}/`));
  const goOn = (): Promise<void> => enter(search);
  const links = others?.slice(0, 5).map(({ slug, name }) => (
    <Link key={slug} to="/app/$orgSlug/members" params={{ orgSlug: slug }} className="link">
      {t("noAccess.open", { name })}
    </Link>
  ));
  return (
    <CardPage title={t("twoFactor.neededTitle")} intro={t("twoFactor.neededIntro")} links={links}>
      <Choice title={t("twoFactor.app")} intro={t("twoFactor.intro")}>
        <TwoFactorFlow onFinished={goOn}>
          {(start) => (
            <Button variant="primary" onClick={hasAuthenticator ? goOn : () => start("turnOn")}>
              {t(hasAuthenticator ? "twoFactor.continue" : "twoFactor.turnOn")}
            </Button>
          )}
        </TwoFactorFlow>
      </Choice>
      {"PublicKeyCredential" in window && (
        <Choice title={t("ways.passkey")} intro={t("ways.passkeyIntro")}>
          {hasPasskey && (
            <Form
              wide
              variant="secondary"
              submit={t("signIn.withPasskey")}
              onSubmit={() => signInWithPasskey(t).then(goOn)}
            />
          )}
          <AddPasskeyButton onAdded={goOn} />
        </Choice>
      )}
    </CardPage>
  );
}
