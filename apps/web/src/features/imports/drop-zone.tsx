import { FileSpreadsheet, Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { UserText } from "../../ui/user-text.tsx";

interface DropZoneProps {
  fileName: string | undefined;
  onFile: (file: File) => void;
}

/** The file input lies unseen over the whole area, and takes drops by itself. */
export function DropZone({ fileName, onFile }: DropZoneProps): ReactElement {
  const { t } = useTranslation();
  const [isOver, setOver] = useState(false);
  return (
    <div
      className={`relative flex flex-col items-center gap-1 rounded-xl border border-dashed border-muted px-4 text-center outline-accent hover:bg-tint has-focus-visible:outline-2 ${fileName ? "py-3" : "py-12"} ${isOver ? "bg-accent-soft" : ""}`}
    >
      <p className="flex max-w-full items-center gap-2 font-medium">
        {fileName ? <FileSpreadsheet className="text-accent" /> : <Upload className="text-muted" />}
        {fileName ? <UserText>{fileName}</UserText> : t("import.drop")}
      </p>
      <p className="text-xs text-muted">{t(fileName ? "import.drop" : "import.limits")}</p>
      <input
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls"
        aria-label={t("import.drop")}
        title=""
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) onFile(file);
          // So that the same file can be chosen again once it is corrected.
          target.value = "";
        }}
      />
    </div>
  );
}
