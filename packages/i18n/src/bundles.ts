import type { Language } from "./languages.ts";
import type { FirstMessages, MoreMessages } from "./messages.ts";

export type Part = "first" | "more";

const first: Record<Language, () => Promise<FirstMessages>> = {
  en: async () => (await import("./locales/en.ts")).en,
  de: async () => (await import("./locales/de.ts")).de,
  es: async () => (await import("./locales/es.ts")).es,
  fr: async () => (await import("./locales/fr.ts")).fr,
  ja: async () => (await import("./locales/ja.ts")).ja,
  ar: async () => (await import("./locales/ar.ts")).ar,
};

const more: Record<Language, () => Promise<MoreMessages>> = {
  en: async () => (await import("./locales/more/en.ts")).en,
  de: async () => (await import("./locales/more/de.ts")).de,
  es: async () => (await import("./locales/more/es.ts")).es,
  fr: async () => (await import("./locales/more/fr.ts")).fr,
  ja: async () => (await import("./locales/more/ja.ts")).ja,
  ar: async () => (await import("./locales/more/ar.ts")).ar,
};

/** The one text that is in no bundle: it is for when not even English can be fetched. */
export const loadFailure = "This page could not be loaded. Reload it to try again.";

/** Rejects if the bundle cannot be fetched. */
export function fetchMessages(language: Language, part: Part = "first"): Promise<FirstMessages | MoreMessages> {
  return (part === "first" ? first : more)[language]();
}
