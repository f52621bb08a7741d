import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { authClient, unwrap } from "../../lib/auth-client.ts";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";
import { CodeField } from "./fields.tsx";

export function SecondStep({ onDone, onBack }: { onDone: () => Promise<void>; onBack?: () => void }): ReactElement {
  const { t } = useTranslation();
  const [useBackup, setUseBackup] = useState(false);
  const verify = (code: string): Promise<unknown> =>
    useBackup
      ? unwrap(authClient.twoFactor.verifyBackupCode({ code }))
      : unwrap(authClient.twoFactor.verifyTotp({ code }));
  const links = (
    <>
      <button type="button" className="link" onClick={() => setUseBackup(!useBackup)}>
        {t(useBackup ? "twoFactor.useApp" : "twoFactor.useBackup")}
      </button>
      {onBack && (
        <button type="button" className="link" onClick={onBack}>
          {t("signIn.back")}
        </button>
      )}
    </>
  );
  return (
    <CardPage
      title={t("twoFactor.title")}
      intro={t(useBackup ? "twoFactor.backupIntro" : "twoFactor.signInIntro")}
      links={links}
    >
      <Form
        key={String(useBackup)}
        wide
        submit={t("twoFactor.verify")}
        onSubmit={(field) => verify(field("code")).then(onDone)}
      >
        <CodeField backup={useBackup} />
      </Form>
    </CardPage>
  );
}
