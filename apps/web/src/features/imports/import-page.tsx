import { limits } from "@repo/contract";
import { Lock } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { saveFile } from "../../lib/download.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { DropZone } from "./drop-zone.tsx";
import { ImportReview } from "./import-review.tsx";
import { PasteDialog } from "./paste-dialog.tsx";

export function ImportPage(): ReactElement {
  const { t } = useTranslation();
  const { caller } = useOrganization();
  const [chosen, setChosen] = useState<{ id: string; file: File }>();
  const choose = (file: File): void => setChosen({ id: crypto.randomUUID(), file });
  if (!caller.can.import) return <EmptyState icon={Lock} title={t("error.FORBIDDEN")} />;
  return (
    <div className="grid grid-cols-1 gap-4">
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-80">
          <h2 className="text-base font-semibold">{t("import.title")}</h2>
          <p className="mt-1 text-muted">{t("import.intro")}</p>
        </div>
        <div className="flex flex-wrap gap-2">
          <DialogButton label={t("import.paste")}>
            {(close) => <PasteDialog onFile={choose} onClose={close} />}
          </DialogButton>
          <Button onClick={() => saveFile([`\ufeff${t("import.templateHeader")}\r\n`], "members.csv")}>
            {t("import.template")}
          </Button>
        </div>
      </div>
      <DropZone fileName={chosen?.file.name} onFile={choose} />
      {chosen &&
        (chosen.file.size > limits.importBytes ? (
          <Alert>{t("error.PAYLOAD_TOO_LARGE")}</Alert>
        ) : (
          <ImportReview key={chosen.id} {...chosen} />
        ))}
    </div>
  );
}
