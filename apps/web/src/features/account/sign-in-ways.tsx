import { limits, type SignInWay, type SocialProvider } from "@repo/contract";
import { wayName } from "@repo/i18n";
import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { callAuth } from "../../lib/call-auth.ts";
import { useFormat } from "../../lib/format.ts";
import { waysQuery } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { Alert } from "../../ui/alert.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { ErrorState } from "../../ui/empty-state.tsx";
import { Field } from "../../ui/field.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { ProofField } from "../../ui/proof-field.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { addPasskey } from "./passkeys.ts";
import { goToProvider, providerProblem } from "./providers.tsx";

function refetchWays(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["session"] });
}

export function AddPasskeyButton({ onAdded = refetchWays }: { onAdded?: () => Promise<void> }): ReactElement {
  const { t } = useTranslation();
  return (
    <DialogButton label={t("ways.addPasskey")}>
      {(close) => (
        <FormDialog
          title={t("ways.addPasskey")}
          intro={t("ways.passkeyIntro")}
          submit={t("twoFactor.continue")}
          onClose={close}
          onSubmit={(field) => addPasskey(t, field("label").trim(), field("password")).then(onAdded)}
        >
          <Field label={t("ways.passkeyName")} name="label" autoComplete="off" maxLength={limits.nameLength} />
          <ProofField />
        </FormDialog>
      )}
    </DialogButton>
  );
}

function WayRow({ way, isLast }: { way: SignInWay; isLast: boolean }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const [asking, setAsking] = useState(false);
  const name = wayName(t, way.kind, way.name);
  function remove(password: string): Promise<unknown> {
    const removal =
      way.kind === "passkey"
        ? callAuth("passkey/delete-passkey", { id: way.id, password })
        : callAuth("unlink-account", { accountId: way.id, password });
    return removal.finally(refetchWays);
  }
  return (
    <ActionRow title={name} intro={t("ways.added", { date: format.date(way.createdAt) })}>
      {isLast ? (
        <Badge>{t("ways.only")}</Badge>
      ) : (
        <Button subject={name} aria-haspopup="dialog" onClick={() => setAsking(true)}>
          {t("ways.remove")}
        </Button>
      )}
      {asking && (
        <FormDialog
          title={t("ways.removeTitle", { way: name })}
          intro={t("ways.removeIntro")}
          variant="danger"
          submit={t("ways.remove")}
          onClose={() => setAsking(false)}
          onSubmit={(field) => remove(field("password"))}
        >
          <ProofField />
        </FormDialog>
      )}
    </ActionRow>
  );
}

function ConnectButton({ provider }: { provider: SocialProvider }): ReactElement {
  const { t } = useTranslation();
  const label = t("ways.connect", { provider: wayName(t, provider) });
  const connect = (password: string): Promise<void> =>
    goToProvider("link-social", provider, location.origin + location.pathname, password);
  return (
    <DialogButton label={label}>
      {(close) => (
        <FormDialog
          title={label}
          intro={t("ways.connectIntro")}
          submit={t("twoFactor.continue")}
          onClose={close}
          onSubmit={(field) => connect(field("password"))}
        >
          <ProofField />
        </FormDialog>
      )}
    </DialogButton>
  );
}

export function SignInWaysSection({ providerError }: { providerError: string | undefined }): ReactElement {
  const { t } = useTranslation();
  const { data, error, refetch } = useQuery(waysQuery);
  const { ways = [], providers = [] } = data ?? {};
  const unconnected = providers.filter((provider) => !ways.some(({ kind }) => kind === provider));
  return (
    <Section title={t("ways.title")} intro={t("ways.intro")}>
      {error && !data && <ErrorState title={t("app.listFailed")} error={error} onRetry={refetch} />}
      {ways.map((way) => (
        <WayRow key={way.id} way={way} isLast={ways.length === 1} />
      ))}
      <div className="grid gap-3">
        {providerError && <Alert>{providerProblem(t, providerError)}</Alert>}
        <div className="flex flex-wrap gap-2">
          {"PublicKeyCredential" in window && <AddPasskeyButton />}
          {unconnected.map((provider) => (
            <ConnectButton key={provider} provider={provider} />
          ))}
        </div>
      </div>
    </Section>
  );
}
