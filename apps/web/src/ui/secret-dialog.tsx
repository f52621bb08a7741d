import { type ComponentProps, type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../lib/current-organization.ts";
import { refetchOrganization } from "../lib/queries.ts";
import { Button } from "./button.tsx";
import { CopyButton } from "./copy-button.tsx";
import { Dialog } from "./dialog.tsx";
import { Form } from "./form.tsx";
import type { FormDialog } from "./form-dialog.tsx";

interface SecretDialogProps extends Omit<ComponentProps<typeof FormDialog>, "onSubmit"> {
  secretName: string;
  make: (field: (name: string) => string) => Promise<string>;
}

/** A form whose result is a secret, which it then shows this once. */
export function SecretDialog({ title, intro, secretName, make, onClose, ...form }: SecretDialogProps): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const [secret, setSecret] = useState<string>();
  async function submit(field: (name: string) => string): Promise<void> {
    setSecret(await make(field));
    void refetchOrganization(slug);
  }

  if (secret === undefined) {
    return (
      <Dialog {...{ title, intro, onClose }}>
        <Form {...form} onCancel={onClose} onSubmit={submit} />
      </Dialog>
    );
  }
  return (
    <Dialog title={secretName} intro={t("integrations.shownOnce")} onClose={onClose}>
      <code dir="ltr" className="block rounded-lg bg-tint p-3 break-all select-all">
        {secret}
      </code>
      <div className="mt-4 flex justify-end gap-2">
        <CopyButton text={secret} />
        <Button variant="primary" onClick={onClose}>
          {t("app.done")}
        </Button>
      </div>
    </Dialog>
  );
}
