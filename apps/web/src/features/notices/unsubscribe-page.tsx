import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { fetchWithTimeout } from "../../lib/api.ts";
import { AuthError, WordedError } from "../../lib/errors.ts";
import { ownPath } from "../../lib/product.ts";
import { CardPage } from "../../ui/card-page.tsx";
import { Form } from "../../ui/form.tsx";

export function UnsubscribePage({ token = "" }: { token?: string | undefined }): ReactElement {
  const { t } = useTranslation();
  const [isDone, setIsDone] = useState(false);
  async function unsubscribe(): Promise<void> {
    const response = await fetchWithTimeout(ownPath(`/api/unsubscribe?${new URLSearchParams({ token })}`), {
      method: "POST",
    });
    if (response.status === 400) throw new WordedError(t("unsubscribe.invalid"));
    if (!response.ok) throw new AuthError(await response.json());
    setIsDone(true);
  }
  if (isDone) return <CardPage title={t("unsubscribe.done")} intro={t("unsubscribe.undo")} />;
  return (
    <CardPage title={t("unsubscribe.title")} intro={t("notices.mailHint")}>
      <Form wide submit={t("unsubscribe.submit")} onSubmit={unsubscribe}>
        {null}
      </Form>
    </CardPage>
  );
}
