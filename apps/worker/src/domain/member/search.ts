// A member matches if their name or address has the text as it was typed, or else each of its words, in any order.

import { limits, normalizeAddress } from "@repo/contract";
import { and, or, type SQL, sql } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import { fold } from "../../lib/fold.ts";

/** Written into the statement, which can bind only 100 values. As hex, no text can be taken for SQL. */
function literal(text: string): SQL {
  const hex = [...new TextEncoder().encode(text)].map((byte) => byte.toString(16).padStart(2, "0"));
  return sql.raw(`cast(x'${hex.join("")}' as text)`);
}

/** These scripts have no spaces between names, or have them where the writer likes. */
const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Arabic}]/u;

/** Letters that are written for one another, and the one that stands for both. */
const arabicAlikes = Object.entries({ ة: "ه", ى: "ي", ی: "ي", ک: "ك" });

const shifted = (text: string, letters: RegExp, by: number): string =>
  text.replace(letters, (letter) => String.fromCharCode(letter.charCodeAt(0) + by));

/** Unlike LIKE, instr has no wildcards, and D1 does not limit its pattern to 50 bytes. */
const has = (key: SQL, text: string): SQL => sql`instr(${key}, ${literal(text)})`;

const [nameKey, emailKey] = [sql`${member.nameKey}`, sql`${member.emailKey}`];

function inUnspacedName(word: string): SQL | undefined {
  const replacements = [[" ", ""], ...(/\p{sc=Arabic}/u.test(word) ? arabicAlikes : [["・", ""]])] as [
    string,
    string,
  ][];
  const name = replacements.reduce(
    (key, [from, to]) => sql`replace(${key}, ${literal(from)}, ${literal(to)})`,
    nameKey,
  );
  const plain = replacements.reduce((text, [from, to]) => text.replaceAll(from, to), word);
  const spellings = new Set([plain, shifted(plain, /[ぁ-ゖ]/g, 0x60), shifted(plain, /[ァ-ヶ]/g, -0x60)]);
  // Only a name with more bytes than letters can have such a word, and that is much quicker to tell.
  return and(
    sql`length(${nameKey}) < octet_length(${nameKey})`,
    or(...[...spellings].map((spelling) => has(name, spelling))),
  );
}

/** Müller is also written Mueller, whichever of the two is stored. */
function spellingsOf(typed: string): string[] {
  const folded = fold(typed);
  const spelledOut = fold(typed.normalize("NFC").toLowerCase().replace(/[äöü]/g, "$&e"));
  return [...new Set([folded, spelledOut, ...(folded.length > 3 ? [folded.replace(/([aou])e/g, "$1")] : [])])];
}

/** One look settles most keys: those without the word, and those that begin with it. */
function startsWord(key: SQL, word: string, after: string[]): SQL {
  const afterAMark = or(...after.map((mark) => has(key, mark + word)));
  return sql`case ${has(key, word)} when 0 then 0 when 1 then 1 else ${afterAMark} end`;
}

function hasWord(typed: string): SQL | undefined {
  const word = fold(typed);
  if (unspaced.test(word)) return inUnspacedName(word);
  if (word.includes("@")) return has(emailKey, word);
  return or(
    ...spellingsOf(typed).map((spelling) => startsWord(nameKey, spelling, [" ", "-", "'"])),
    startsWord(emailKey, word, [".", "@"]),
  );
}

export function matchingSearch(typed: string): SQL | undefined {
  const whole = fold(typed);
  if (!whole) return undefined;
  // An international domain is stored in its ASCII form.
  const address =
    /\P{ASCII}/u.test(typed) && /[@.]/.test(typed)
      ? normalizeAddress(typed.includes("@") ? typed : `@${typed}`).replace(/^@/, "")
      : whole;
  const addressParts = [...new Set([whole, address])].filter((text) => !text.includes(" "));
  const asTyped = or(has(nameKey, whole), ...addressParts.map((text) => has(emailKey, text)));

  const words = typed.split(whole.includes("@") ? /[\s,;<>"]+/ : /[\s,;、،・-]+/).filter(fold);
  const addsNothing =
    words.length === 0 ||
    words.length > limits.searchWords ||
    (words[0] === typed.trim() && !unspaced.test(whole) && spellingsOf(typed).length === 1);
  return addsNothing ? asTyped : or(asTyped, and(...words.map(hasWord)));
}
