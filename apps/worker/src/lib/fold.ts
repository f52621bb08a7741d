/** Accents, and Hebrew and Arabic vowel marks. Marks that make another syllable, as in kana, stay. */
const accents = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|\u0640/g;

/** Letters that Unicode does not decompose, as people type them on other keyboards. */
const plainLetters: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" };

/** The form in which names are searched and sorted. SQLite itself folds only ASCII. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(accents, "")
    .normalize("NFC")
    .replace(/[ßæœøłđıς]/g, (letter) => plainLetters[letter] ?? letter)
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, " ")
    .trim();
}
