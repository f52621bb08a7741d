import type { en } from "./locales/en.ts";
import type { en as more } from "./locales/more/en.ts";

type PluralBase<Key> = Key extends `${infer Base}_other` ? Base : never;

/** Every English key, with whichever plural forms the language has. */
type Translated<Key extends string> = Record<Exclude<Key, `${string}_one`>, string> &
  Partial<Record<`${PluralBase<Key>}_${"zero" | "one" | "two" | "few" | "many"}`, string>>;

/** What the members page can show. It is in the first load, so it is kept small. */
export type FirstMessages = Translated<keyof typeof en>;

/** For the other pages, and for mail. */
export type MoreMessages = Translated<keyof typeof more>;

declare module "i18next" {
  interface CustomTypeOptions {
    keySeparator: false;
    nsSeparator: false;
    resources: { translation: Record<keyof typeof en | keyof typeof more, string> };
  }
}
