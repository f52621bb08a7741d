import { fold } from "../../lib/fold.ts";

/** Without case, accents, spaces or punctuation. Words in brackets stay. */
export function wordKey(text: string): string {
  return fold(text.slice(0, 200)).replace(/[^\p{L}\p{N}]/gu, "");
}

function tokensOf(text: string): string[] {
  return fold(text.slice(0, 200).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).split(/[^\p{L}\p{N}]+/u);
}

/** A set of words and phrases, written with commas between them. */
export class Vocabulary {
  readonly #keys: string[];
  readonly #pattern: RegExp;

  constructor(...lists: string[]) {
    this.#keys = lists
      .flatMap((list) => list.split(","))
      .map(wordKey)
      .sort((one, other) => other.length - one.length);
    this.#pattern = new RegExp(this.#keys.join("|"), "g");
  }

  has(text: string): boolean {
    return this.#keys.includes(wordKey(text));
  }

  /** A longer word may be part of a compound, as in German or Japanese. A short Latin one must stand alone. */
  isIn(text: string): boolean {
    const [key, tokens] = [wordKey(text), tokensOf(text)];
    return this.#keys.some((word) => (/^[a-z\d]{1,4}$/.test(word) ? tokens.includes(word) : key.includes(word)));
  }

  /** What is left of a key without these words. */
  takeFrom(key: string): string {
    return key.replace(this.#pattern, "");
  }
}
