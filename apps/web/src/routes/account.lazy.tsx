import { useSearch } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { AccountPage } from "../features/account/account-page.tsx";
import { ConfirmEmailPage } from "../features/account/change-address.tsx";
import { OwnFactorGate } from "../features/account/own-factor-gate.tsx";
import { TwoFactorNeededPage } from "../features/account/two-factor-needed-page.tsx";
import { OperatorEntrance } from "../features/operator/operator-navigation.tsx";
import { DeletedOrganizations } from "../features/settings/deleted-organizations.tsx";
import { PlainShell } from "../features/shell/plain-shell.tsx";
import { JoinableOrganizations } from "../features/sso/joinable-organizations.tsx";

export function Account(): ReactElement {
  return (
    <PlainShell wide>
      <OwnFactorGate>
        <AccountPage providerError={useSearch({ from: "/signed-in/account" }).error}>
          <OperatorEntrance />
          <JoinableOrganizations />
          <DeletedOrganizations />
        </AccountPage>
      </OwnFactorGate>
    </PlainShell>
  );
}

export function ConfirmEmail(): ReactElement {
  return (
    <PlainShell>
      <OwnFactorGate>
        <ConfirmEmailPage {...useSearch({ from: "/signed-in/confirm-email" })} />
      </OwnFactorGate>
    </PlainShell>
  );
}

export function TwoFactorNeeded(): ReactElement {
  const search = useSearch({ from: "/signed-in/two-factor" });
  return (
    <PlainShell>
      <OwnFactorGate redirect={search.redirect ?? ""}>
        <TwoFactorNeededPage search={search} />
      </OwnFactorGate>
    </PlainShell>
  );
}
