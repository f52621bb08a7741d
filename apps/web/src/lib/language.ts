import {
  createTranslator,
  directionOf,
  fetchMessages,
  type Language,
  loadLanguage,
  type Part,
  pickLanguage,
} from "@repo/i18n";
import { preferredLanguage } from "./preferred-language.ts";
import { product } from "./product.ts";

export const translator = createTranslator(product);

translator.on("languageChanged", (language) => {
  document.documentElement.lang = language;
  document.documentElement.dir = directionOf(language);
});

const parts: Part[] = ["first"];

export function tryLanguage(language: Language): Promise<boolean> {
  return loadLanguage(translator, language, parts).then(
    () => true,
    () => false,
  );
}

let wanted: Language = "en";

/** Answers false if the language's bundle does not load. The page is then in English, or without that stays as it is. */
export async function showLanguage(language: Language): Promise<boolean> {
  wanted = language;
  const loaded = await tryLanguage(language);
  const canShow = loaded || (await tryLanguage("en"));
  // A slow bundle must not overrule a later choice.
  if (canShow && wanted === language) await translator.changeLanguage(loaded ? language : "en");
  return loaded;
}

const firstShown = new Promise((resolve) => translator.on("languageChanged", resolve));

/** For every page but the members page: from now on a language is loaded whole. */
export async function loadMoreMessages(): Promise<void> {
  if (!parts.includes("more")) parts.push("more");
  fetchMessages(preferredLanguage(), "more").catch(() => {});
  await firstShown;
  await tryLanguage(pickLanguage([translator.language]));
}
