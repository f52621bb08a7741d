import { expect, test } from "vitest";
import { createTranslator, fetchMessages, languages, loadLanguage, pickLanguage, roleName } from "./index.ts";

const en = { ...(await fetchMessages("en", "first")), ...(await fetchMessages("en", "more")) };

async function translatorFor(language) {
  const translator = createTranslator();
  await loadLanguage(translator, language);
  await translator.changeLanguage(language);
  return translator;
}

const plural = /_(zero|one|two|few|many|other)$/;
// A form such as Arabic's dual says its number in words, so `count` may be left out.
const placeholders = (text) => [...text.matchAll(/{{(?!count)(.+?)}}/g)].map(([, name]) => name).sort();

test.for(Object.keys(languages))("%s has every key, plural form and placeholder", async (language) => {
  const messages = (await translatorFor(language)).getResourceBundle(language, "translation");
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
  const expected = Object.keys(en).flatMap((key) =>
    plural.test(key) ? forms.map((form) => key.replace(plural, `_${form}`)) : key,
  );
  expect(Object.keys(messages).sort()).toEqual([...new Set(expected)].sort());
  for (const [key, text] of Object.entries(messages)) {
    expect(placeholders(text), key).toEqual(placeholders(en[key.replace(plural, "_other")]));
  }
});

test("a key that the first part lacks fetches the rest of the language, and English to stand in", async () => {
  const translator = createTranslator();
  await loadLanguage(translator, "de", ["first"]);
  await translator.changeLanguage("de");
  await expect.poll(() => translator.t("signIn.title")).toBe("Anmelden");
  await expect.poll(() => translator.hasResourceBundle("en", "translation")).toBe(true);
});

test("a custom role is shown as typed, and is not taken for a missing key", async () => {
  const translator = await translatorFor("de");
  expect([roleName(translator.t, "auditor", "Prüfer"), roleName(translator.t, "member", "Member")]).toEqual([
    "Prüfer",
    "Mitglied",
  ]);
  await fetchMessages("en");
  expect(translator.hasResourceBundle("en", "translation")).toBe(false);
});

test("numbers and plurals follow the language", async () => {
  expect((await translatorFor("en")).t("members.count", { count: 1 })).toBe("1 member");
  expect((await translatorFor("de")).t("members.count", { count: 1200 })).toBe("1.200 Mitglieder");
});

test("a name stays text, and keeps its direction to itself", async () => {
  const { t } = await translatorFor("en");
  const name = "<b>$t(members.title) {{role}} $&</b>";
  expect(t("roleChange.saved", { name, role: "Admin" })).toBe(`${name} is now Admin.`);
  expect(t("roleChange.saved", { name: "عمر", role: "Admin" })).toBe("\u2068عمر\u2069 is now Admin.");
});

test("the first supported language is picked", () => {
  expect(pickLanguage([null, "pt-BR", "DE-at", "fr"])).toBe("de");
  expect(pickLanguage(["constructor", "pt"])).toBe("en");
});
