import { type Language, languages, pickLanguage } from "@repo/i18n";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Languages } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { showLanguage } from "../../lib/language.ts";
import { preferredLanguage } from "../../lib/preferred-language.ts";
import { sessionQuery, updateUser } from "../../lib/queries.ts";
import { remember } from "../../lib/storage.ts";
import { Menu } from "../../ui/menu.tsx";
import { toast } from "../../ui/toasts.tsx";

const choices = Object.entries(languages).map(([value, label]) => ({ value, label, lang: value }));

export function LanguageMenu(): ReactElement {
  const { t, i18n } = useTranslation();
  // Mail is written in the language that the person last chose, or else first saw.
  const { data: user } = useQuery({ ...sessionQuery, retryOnMount: false });
  const { mutate: setMailLanguage } = useMutation({
    // In turn, so that the language first seen cannot be saved over a choice.
    scope: { id: "language" },
    mutationFn: (language: Language) => updateUser({ language }),
  });
  const unset = Boolean(user && !user.language);
  useEffect(() => {
    if (unset) setMailLanguage(preferredLanguage());
  }, [unset, setMailLanguage]);

  async function choose(language: Language): Promise<void> {
    remember("language", language);
    if (user) setMailLanguage(language);
    if (!(await showLanguage(language))) toast.problem(i18n.t("shell.languageFailed"));
  }
  return (
    <Menu
      variant="icon"
      align="end"
      label={t("shell.language")}
      pick={{ choices, value: i18n.language, onChange: (chosen) => choose(pickLanguage([chosen])) }}
    >
      <Languages />
    </Menu>
  );
}
