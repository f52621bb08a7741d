import type { Translate } from "@repo/i18n";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "./button.tsx";
import { toast } from "./toasts.tsx";

export function copy(t: Translate, text: string): Promise<void> {
  return navigator.clipboard.writeText(text).then(
    () => toast.success(t("app.copied")),
    () => toast.problem(t("app.copyFailed")),
  );
}

export function CopyButton({ text }: { text: string }): ReactElement {
  const { t } = useTranslation();
  return <Button onClick={() => copy(t, text)}>{t("app.copy")}</Button>;
}
