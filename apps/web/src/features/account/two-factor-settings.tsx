import { type ReactElement, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { encode } from "uqr";
import { authClient, unwrap } from "../../lib/auth-client.ts";
import { queryClient } from "../../lib/query-client.ts";
import { Button } from "../../ui/button.tsx";
import { CopyButton } from "../../ui/copy-button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Form } from "../../ui/form.tsx";
import { ProofField } from "../../ui/proof-field.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { CodeField } from "./fields.tsx";

type Task = "turnOn" | "turnOff" | "newBackupCodes";

type Step = { ask: Task } | { scan: string; backupCodes: string[] } | { backupCodes: string[] };

/** Black on white in both themes, as scanners need. */
function QrCode({ text, label }: { text: string; label: string }): ReactElement {
  const { data, size } = encode(text, { border: 3 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="mx-auto size-48 rounded-lg"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} fill="#000" />
    </svg>
  );
}

/** The dialogs of each task. `children` renders what starts one, and `onFinished` follows the backup codes. */
export function TwoFactorFlow({
  children,
  onFinished,
}: {
  children: (start: (task: Task) => void) => ReactNode;
  onFinished?: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const [step, setStep] = useState<Step>();
  const close = (): void => setStep(undefined);
  async function finish(next: Step | undefined): Promise<void> {
    await queryClient.invalidateQueries({ queryKey: ["session"] });
    setStep(next);
  }
  const withPassword = {
    turnOn: async (password: string): Promise<void> => {
      const made = await unwrap(authClient.twoFactor.enable({ password }));
      if ("totpURI" in made) setStep({ scan: made.totpURI, backupCodes: made.backupCodes });
    },
    turnOff: (password: string): Promise<void> =>
      unwrap(authClient.twoFactor.disable({ password })).then(() => finish(undefined)),
    newBackupCodes: (password: string): Promise<void> =>
      unwrap(authClient.twoFactor.generateBackupCodes({ password })).then(setStep),
  };

  function content(current: Step): ReactElement {
    if ("ask" in current) {
      return (
        <Dialog title={t("twoFactor.title")} onClose={close}>
          <Form
            submit={t(current.ask === "turnOn" ? "twoFactor.continue" : `twoFactor.${current.ask}`)}
            onCancel={close}
            onSubmit={(field) => withPassword[current.ask](field("password"))}
          >
            <ProofField />
          </Form>
        </Dialog>
      );
    }
    const { backupCodes } = current;
    if ("scan" in current) {
      const verify = (code: string): Promise<void> =>
        unwrap(authClient.twoFactor.verifyTotp({ code })).then(() => finish({ backupCodes }));
      return (
        <Dialog title={t("twoFactor.title")} intro={t("twoFactor.scan")} onClose={close}>
          <Form key="scan" submit={t("twoFactor.verify")} onCancel={close} onSubmit={(field) => verify(field("code"))}>
            <QrCode text={current.scan} label={t("twoFactor.qr")} />
            <p className="text-center text-xs text-muted">
              {t("twoFactor.key")}
              <code dir="ltr" className="block break-all text-ink select-all">
                {new URL(current.scan).searchParams.get("secret")}
              </code>
            </p>
            <CodeField />
          </Form>
        </Dialog>
      );
    }
    return (
      <Dialog title={t("twoFactor.backupCodes")} intro={t("twoFactor.backupCodesIntro")} onClose={onFinished ?? close}>
        <ul dir="ltr" className="grid grid-cols-2 gap-2 rounded-lg bg-tint p-4 text-center font-mono">
          {backupCodes.map((code) => (
            <li key={code}>{code}</li>
          ))}
        </ul>
        <div className="mt-4 flex justify-end gap-2">
          <CopyButton text={backupCodes.join("\n")} />
          <Button variant="primary" onClick={onFinished ?? close}>
            {t("app.done")}
          </Button>
        </div>
      </Dialog>
    );
  }

  return (
    <>
      {children((ask) => setStep({ ask }))}
      {step && content(step)}
    </>
  );
}

export function TwoFactorSettings({ isOn }: { isOn: boolean }): ReactElement {
  const { t } = useTranslation();
  const toggle = isOn ? "turnOff" : "turnOn";
  return (
    <Section title={t("twoFactor.title")} intro={t("twoFactor.intro")}>
      <ActionRow title={t(isOn ? "twoFactor.on" : "twoFactor.off")}>
        <TwoFactorFlow>
          {(start) => (
            <>
              {isOn && <Button onClick={() => start("newBackupCodes")}>{t("twoFactor.newBackupCodes")}</Button>}
              <Button onClick={() => start(toggle)}>{t(`twoFactor.${toggle}`)}</Button>
            </>
          )}
        </TwoFactorFlow>
      </ActionRow>
    </Section>
  );
}
