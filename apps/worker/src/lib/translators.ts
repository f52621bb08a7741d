import { type Configuration, defaultConfiguration } from "@repo/contract";
import { createTranslator, type Language, loadLanguage } from "@repo/i18n";
import { memoizeWeak } from "./memoize-weak.ts";

type Translator = ReturnType<typeof createTranslator>;

const translatorsOf = memoizeWeak((_configuration: Configuration) => new Map<Language, Translator>());

/** Kept for the life of the isolate, since setting one up costs more than the mail that it words. */
export async function translatorFor(
  language: Language,
  configuration: Configuration = defaultConfiguration,
): Promise<Translator> {
  const translators = translatorsOf(configuration);
  const known = translators.get(language);
  if (known) return known;
  const translator = createTranslator(configuration);
  await Promise.all([loadLanguage(translator, language), loadLanguage(translator, "en")]);
  await translator.changeLanguage(language);
  translators.set(language, translator);
  return translator;
}
