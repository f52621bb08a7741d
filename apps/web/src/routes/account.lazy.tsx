import { useSearch } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { AccountPage } from "../features/account/account-page.tsx";
import { ConfirmEmailPage } from "../features/account/change-address.tsx";
import { TwoFactorNeededPage } from "../features/account/two-factor-needed-page.tsx";
import { OperatorEntrance } from "../features/operator/operator-navigation.tsx";
import { DeletedOrganizations } from "../features/settings/deleted-organizations.tsx";
import { PlainShell } from "../features/shell/plain-shell.tsx";

export function Account(): ReactElement {
  return (
    <PlainShell wide>
      <AccountPage providerError={useSearch({ from: "/signed-in/account" }).error}>
        <OperatorEntrance />
        <DeletedOrganizations />
      </AccountPage>
    </PlainShell>
  );
}

export function ConfirmEmail(): ReactElement {
  return (
    <PlainShell>
      <ConfirmEmailPage {...useSearch({ from: "/signed-in/confirm-email" })} />
    </PlainShell>
  );
}

export function TwoFactorNeeded(): ReactElement {
  return (
    <PlainShell>
      <TwoFactorNeededPage search={useSearch({ from: "/signed-in/two-factor" })} />
    </PlainShell>
  );
}
