import { createTranslator, type Language, loadLanguage } from "@repo/i18n";

type Translator = ReturnType<typeof createTranslator>;

const translators = new Map<Language, Translator>();

/** Kept for the life of the isolate, since setting one up costs more than the mail that it words. */
export async function translatorFor(language: Language): Promise<Translator> {
  const known = translators.get(language);
  if (known) return known;
  const translator = createTranslator();
  await Promise.all([loadLanguage(translator, language), loadLanguage(translator, "en")]);
  await translator.changeLanguage(language);
  translators.set(language, translator);
  return translator;
}
