import { type Language, pickLanguage } from "@repo/i18n";
import { recall } from "./storage.ts";

export function preferredLanguage(): Language {
  return pickLanguage([frameElement?.getAttribute("lang"), recall("language"), ...navigator.languages]);
}
