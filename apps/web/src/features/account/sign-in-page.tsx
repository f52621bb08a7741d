import { defaultPageConfiguration } from "@repo/contract";
import { useMutation } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Building2, KeyRound } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { useTranslation } from "react-i18next";
import { authClient, unwrap } from "../../lib/auth-client.ts";
import { detailsOf, explain, WordedError } from "../../lib/errors.ts";
import { product } from "../../lib/product.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button, buttonStyle } from "../../ui/button.tsx";
import { CardPage } from "../../ui/card-page.tsx";
import { Field } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { DemoAccounts } from "./demo-accounts.tsx";
import { afterVerification, type EntrySearch, enter, type LinkSearch } from "./entry.ts";
import { EmailField } from "./fields.tsx";
import { offerPasskeys, outcomeOf, type SignInOutcome, signInWithPasskey } from "./passkeys.ts";
import { OtherWays, providerProblem } from "./providers.tsx";
import { SecondStep } from "./second-step.tsx";

function PasskeyButton({ onOutcome }: { onOutcome: (outcome: SignInOutcome) => Promise<void> }): ReactElement {
  const { t } = useTranslation();
  const { mutate, isPending, error } = useMutation({
    mutationFn: (signingIn: Promise<SignInOutcome>) => signingIn.then(onOutcome),
  });
  // The browser runs one ceremony at a time, so the suggestions rest while another is under way.
  const [offering, setOffering] = useState(true);
  useEffect(() => (offering ? offerPasskeys(mutate) : undefined), [offering, mutate]);
  function choose(): void {
    setOffering(false);
    mutate(signInWithPasskey(t), { onError: () => setOffering(true) });
  }
  return (
    <>
      <Button busy={isPending} onClick={choose}>
        {!isPending && <KeyRound className="text-muted" />}
        {t("signIn.withPasskey")}
      </Button>
      {error && <Alert>{explain(t, error)}</Alert>}
    </>
  );
}

export function SignInPage({
  search,
  error,
  step,
}: { search: EntrySearch } & Pick<LinkSearch, "error" | "step">): ReactElement {
  const { t } = useTranslation();
  const [needsCode, setNeedsCode] = useState(step === "code");

  async function goOn(outcome: SignInOutcome): Promise<void> {
    if (outcome === "needs-code") setNeedsCode(true);
    else await enter(search);
  }
  async function signIn(email: string, password: string): Promise<void> {
    const credentials = { email, password, callbackURL: afterVerification(search) };
    const answer = await unwrap(authClient.signIn.email(credentials)).catch((problem: unknown) => {
      // A wait of over a minute is the account's own count, which a reset gets past.
      throw (detailsOf(problem).retryAfter ?? 0) > 60 ? new WordedError(t("signIn.tooMany")) : problem;
    });
    await goOn(outcomeOf(answer));
  }

  if (needsCode) return <SecondStep onDone={() => enter(search)} onBack={() => setNeedsCode(false)} />;
  const isAgain = step === "again";
  const links = (
    <>
      {!isAgain && (product.signUp === "open" || search.email) && (
        <Link to="/signup" search={search} className="link">
          {t("signIn.toSignUp")}
        </Link>
      )}
      <Link to="/forgot-password" search={search} className="link">
        {t("signIn.forgot")}
      </Link>
    </>
  );
  // What a product is for is not ours to say.
  const intro = product.name === defaultPageConfiguration.name ? t("signIn.intro") : undefined;
  return (
    <CardPage title={t("signIn.title")} intro={isAgain ? t("signIn.againIntro") : intro} links={links}>
      {error && (
        <Alert tone="warning">{error.includes("TOKEN") ? t("signIn.linkFailed") : providerProblem(t, error)}</Alert>
      )}
      <Form wide submit={t("signIn.submit")} onSubmit={(field) => signIn(field("email"), field("password"))}>
        <EmailField defaultValue={search.email} autoComplete="username webauthn" />
        <Field
          label={t("signIn.password")}
          name="password"
          type="password"
          autoComplete="current-password"
          dir="ltr"
          required
        />
      </Form>
      <OtherWays search={search}>
        {"PublicKeyCredential" in window && <PasskeyButton onOutcome={goOn} />}
        <Link to="/sso" search={search} className={buttonStyle()}>
          <Building2 className="text-muted" />
          {t("sso.title")}
        </Link>
      </OtherWays>
      {product.hasDemo && !isAgain && <DemoAccounts onChoose={signIn} />}
    </CardPage>
  );
}
