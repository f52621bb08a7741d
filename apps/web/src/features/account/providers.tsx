import type { SocialProvider } from "@repo/contract";
import { lookUp, wayName } from "@repo/i18n";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { TFunction } from "i18next";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { callAuth } from "../../lib/call-auth.ts";
import { explain } from "../../lib/errors.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { afterVerification, type EntrySearch, providersQuery } from "./entry.ts";

/** Words for the `error` with which a provider's callback comes back. */
export function providerProblem(t: TFunction, error: string): string {
  if (error === "PROVIDER_EMAIL_NOT_VERIFIED" || error === "account_not_linked") return t("providerError.unverified");
  if (error === "PROVIDER_REMOVED") return t("providerError.removed");
  if (/match$|already_linked/.test(error) && !error.startsWith("state")) return t("providerError.otherAddress");
  return lookUp(t, `error.${error}`) ?? t("providerError.failed");
}

/** Leaves for the provider, which later sends the person back to `returnTo`. */
export async function goToProvider(
  route: "sign-in/social" | "link-social",
  provider: SocialProvider,
  returnTo: string,
  password?: string,
): Promise<void> {
  const { url } = await callAuth<{ url: string }>(route, {
    provider,
    password,
    callbackURL: returnTo,
    errorCallbackURL: returnTo,
  });
  location.assign(url);
}

/** The ways in beside the form: `children`, then each provider that is set up. */
export function OtherWays({ search, children }: { search: EntrySearch; children?: ReactNode }): ReactElement | null {
  const { t } = useTranslation();
  const { data: providers = [] } = useQuery(providersQuery);
  const leave = useMutation({
    mutationFn: (provider: SocialProvider) => goToProvider("sign-in/social", provider, afterVerification(search)),
  });
  if (!children && providers.length === 0) return null;
  return (
    <div className="grid grid-cols-1 gap-2">
      <p className="mb-2 flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t before:border-line after:flex-1 after:border-t after:border-line">
        {t("signIn.or")}
      </p>
      {children}
      {providers.map((provider) => (
        <Button
          key={provider}
          busy={leave.isPending && leave.variables === provider}
          onClick={() => leave.mutate(provider)}
        >
          {t("signIn.withProvider", { provider: wayName(t, provider) })}
        </Button>
      ))}
      {leave.error && <Alert>{explain(t, leave.error)}</Alert>}
    </div>
  );
}
