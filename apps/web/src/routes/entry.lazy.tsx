import { useParams, useSearch } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { readEntrySearch } from "../features/account/entry.ts";
import { ForgotPasswordPage, ResetPasswordPage } from "../features/account/reset-pages.tsx";
import { SignInPage } from "../features/account/sign-in-page.tsx";
import { SignUpPage } from "../features/account/sign-up-page.tsx";
import { SsoPage } from "../features/account/sso-page.tsx";
import { VerifyEmailPage } from "../features/account/verify-email-page.tsx";
import { LandingPage } from "../features/invitations/landing-page.tsx";
import { ReceivedInvitations } from "../features/invitations/received-invitations.tsx";
import { UnsubscribePage } from "../features/notices/unsubscribe-page.tsx";
import { DeletedOrganizations } from "../features/settings/deleted-organizations.tsx";
import { NewOrganizationPage } from "../features/settings/new-organization-page.tsx";
import { PlainShell } from "../features/shell/plain-shell.tsx";
import { JoinableOrganizations } from "../features/sso/joinable-organizations.tsx";

export function SignIn(): ReactElement {
  const search = useSearch({ from: "/signin" });
  return (
    <PlainShell>
      <SignInPage search={readEntrySearch(search)} error={search.error} step={search.step} />
    </PlainShell>
  );
}

export function Sso(): ReactElement {
  return (
    <PlainShell>
      <SsoPage {...useSearch({ from: "/sso" })} />
    </PlainShell>
  );
}

export function SignUp(): ReactElement {
  return (
    <PlainShell>
      <SignUpPage search={readEntrySearch(useSearch({ from: "/signup" }))} />
    </PlainShell>
  );
}

export function VerifyEmail(): ReactElement {
  return (
    <PlainShell>
      <VerifyEmailPage {...useSearch({ from: "/verify-email" })} />
    </PlainShell>
  );
}

export function ForgotPassword(): ReactElement {
  return (
    <PlainShell>
      <ForgotPasswordPage search={readEntrySearch(useSearch({ from: "/forgot-password" }))} />
    </PlainShell>
  );
}

export function ResetPassword(): ReactElement {
  const search = useSearch({ from: "/reset-password" });
  return (
    <PlainShell>
      <ResetPasswordPage search={readEntrySearch(search)} token={search.token} />
    </PlainShell>
  );
}

export function Invitation(): ReactElement {
  return (
    <PlainShell>
      <LandingPage {...useParams({ from: "/invitations/$invitationId" })} />
    </PlainShell>
  );
}

export function NewOrganization(): ReactElement {
  return (
    <PlainShell>
      <NewOrganizationPage />
      <ReceivedInvitations />
      <JoinableOrganizations narrow />
      <DeletedOrganizations narrow />
    </PlainShell>
  );
}

export function Unsubscribe(): ReactElement {
  return (
    <PlainShell>
      <UnsubscribePage token={useSearch({ from: "/unsubscribe" }).token} />
    </PlainShell>
  );
}
