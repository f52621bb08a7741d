// Single-byte code pages decode any bytes, so only the spelling of the result can tell them apart.

/** Another script read as Western gives runs of accents, or symbols inside words. */
const garbled = /[^\0-\x7f\u00a0]{4}|[\u0080-\u009f]|\p{L}[^\0-\x7f\p{L}\u00a0\u00ad’´·–—]+\p{L}|\p{Ll}[À-ÖØ-ÞŠŽŒŸ]/u;

const [vowel, consonant] = ["[aeiouyà-åè-ïò-öù-ü]", "[b-df-hj-np-tv-xz]"];

/** Spellings that Western languages all but lack, and that Central European, Turkish and Baltic letters turn into. */
const unwestern = new RegExp(
  [
    "[ýþð]",
    "[ìòù]\\p{L}",
    `(?<!\\p{L})è|è${vowel}|${consonant}è(?!\\p{L})(?<!(?:caff|mos|giosu|no|ren)è)`,
    `ø${vowel}(?<!øy)|${vowel}ø|[øæ](?!\\p{L})`,
    `ñ(?!${vowel})`,
    "õ(?!e)|ã(?![oe]|(?!\\p{L}))",
    "(?<![oa])û(?![rl])",
    `${consonant}[ëï]`,
    `ç${consonant}|[ïê](?!\\p{L})`,
    "à\\p{L}",
    "[£¥¹¾¼¿ºª¯³]\\p{Ll}|\\p{Ll}[£¥¹¾¼¿¯³]|(?<!\\p{L})œ(?!u)|(?<![bcmnsv])œ",
  ].join("|"),
  "iu",
);

/** The letters beyond ASCII of the languages that each code page is for. */
const alphabets = {
  "windows-1250": ["áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"],
  "windows-1254": ["çğıöşüâîİ"],
  "windows-1257": ["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"],
};

export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: false }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function looksWestern(text: string): boolean {
  return !garbled.test(text) && !unwestern.test(text);
}

const beyondAscii = (text: string): Set<string> => new Set(text.match(/[^\0-\x7f\u00a0’“”„–—€]/gu));

/** The one code page under which all of a text's letters are of one language. It takes several letters to tell. */
export function latinCodePageOf(bytes: Uint8Array, western: string): string | undefined {
  if (/[^\0-\x7f]{5}/.test(western)) return undefined;
  const fitting = Object.entries(alphabets).flatMap(([encoding, languages]) => {
    const letters = beyondAscii(decodeAs(encoding, bytes) ?? "\ufffd");
    const fits = languages.some((alphabet) =>
      [...letters].every((letter) => (alphabet + alphabet.toUpperCase()).includes(letter)),
    );
    return fits ? { encoding, differing: letters.difference(beyondAscii(western)).size } : [];
  });
  const [only, rival] = fitting;
  return only && !rival && only.differing >= 2 ? only.encoding : undefined;
}
