import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Labelled } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";

export function PasteDialog({ onFile, onClose }: { onFile: (file: File) => void; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  return (
    <FormDialog
      title={t("import.paste")}
      submit={t("import.preview")}
      onClose={onClose}
      onSubmit={async (field) => onFile(new File([field("list")], t("import.pasted")))}
    >
      <Labelled label={t("import.list")} hint={t("import.pasteHint")}>
        {(ties) => (
          <textarea
            {...ties}
            required
            name="list"
            dir="auto"
            autoCapitalize="none"
            spellCheck={false}
            className="control h-48 w-full py-2 max-sm:text-base"
          />
        )}
      </Labelled>
    </FormDialog>
  );
}
