import { createInstance, type i18n } from "i18next";
import { fetchMessages, type Part } from "./bundles.ts";
import { directionOf, type Language, pickLanguage } from "./languages.ts";

const rightToLeft = /[\u0590-\u08ff\u202a-\u202e]/;

/** What the product that we are part of has to say in messages. */
export interface ProductWords {
  name: string;
  permissions: readonly { key: string; label: string | Record<string, string> }[];
}

const productOf = new WeakMap<i18n, ProductWords>();

/** A label that lacks the language is shown in English, or else in the first that it has. */
function permissionMessages({ permissions }: ProductWords, language: Language): Record<string, string> {
  return Object.fromEntries(
    permissions.map(({ key, label }) => [
      `permission.${key}`,
      typeof label === "string" ? label : (label[language] ?? label.en ?? Object.values(label)[0] ?? key),
    ]),
  );
}

/** Has no messages until a language is loaded. A missing key fetches the rest of the language, and English to stand in. */
export function createTranslator(product: ProductWords = { name: "Rolecall", permissions: [] }): i18n {
  const translator = createInstance();
  productOf.set(translator, product);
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
    interpolation: { escape: isolate, defaultVariables: { product: product.name } },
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
  const product = productOf.get(translator);
  for (const bundle of bundles.filter((each) => !added.has(each))) {
    added.add(bundle);
    const messages = { ...bundle, ...(product && permissionMessages(product, language)) };
    translator.addResourceBundle(language, "translation", messages, false, false, { skipCopy: true });
  }
}
