import { createInstance, type i18n } from "i18next";
import { fetchMessages, type Part } from "./bundles.ts";
import { directionOf, type Language, pickLanguage } from "./languages.ts";

const rightToLeft = /[\u0590-\u08ff\u202a-\u202e]/;

/** Has no messages until a language is loaded. A missing key fetches the rest of the language, and English to stand in. */
export function createTranslator(): i18n {
  const translator = createInstance();
  // A name in the other writing direction would reorder the sentence around it. Escaping for HTML is the caller's job.
  const isolate = (value: string): string =>
    directionOf(translator.language) === "rtl" || rightToLeft.test(value) ? `\u2068${value}\u2069` : value;
  void translator.init({
    lng: "en",
    fallbackLng: "en",
    resources: {},
    keySeparator: false,
    nsSeparator: false,
    ignoreJSONStructure: false,
    initAsync: false,
    interpolation: { escape: isolate },
    saveMissing: true,
    // `lookUp` expects to miss, which it shows by an empty default.
    missingKeyHandler: (_languages, _namespace, _key, fallback) => {
      if (fallback === "") return;
      for (const language of [pickLanguage([translator.language]), "en"] as const)
        loadLanguage(translator, language).catch(() => {});
    },
    react: { bindI18nStore: "added" },
  });
  return translator;
}

const addedBundles = new WeakMap<i18n, Set<object>>();

/** Rejects if a bundle cannot be fetched. */
export async function loadLanguage(
  translator: i18n,
  language: Language,
  parts: Part[] = ["first", "more"],
): Promise<void> {
  const bundles = await Promise.all(parts.map((part) => fetchMessages(language, part)));
  const added = addedBundles.get(translator) ?? new Set();
  addedBundles.set(translator, added);
  for (const messages of bundles.filter((bundle) => !added.has(bundle))) {
    added.add(messages);
    translator.addResourceBundle(language, "translation", messages, false, false, { skipCopy: true });
  }
}
