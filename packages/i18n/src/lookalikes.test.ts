import { expect, test } from "vitest";
import { createTranslator, languages, loadLanguage, roleName, wordEntry } from "./index.ts";
import { builtInLookalike, builtInRoleNames } from "./lookalikes.ts";

async function reader(language) {
  const translator = createTranslator();
  await loadLanguage(translator, language);
  return translator.getFixedT(language);
}

test.for(Object.keys(languages))(
  "a built-in role's name in %s is known, and marked on a custom role",
  async (language) => {
    const t = await reader(language);
    for (const key of Object.keys(builtInRoleNames)) {
      const name = roleName(t, key);
      expect(builtInLookalike(name)).toBe(key);
      expect(roleName(t, "own", name)).toBe(`${name} (${t("roles.custom")})`);
    }
  },
);

test("so are other scripts' letters, digits and invisible marks", () => {
  expect(["Аdmin", "0wner", "Ad\u200bmin.", "Adrnin", "Admin assistant"].map(builtInLookalike)).toEqual([
    "admin",
    "owner",
    "admin",
    "admin",
    undefined,
  ]);
});

test("an entry does not name someone twice", async () => {
  const person = { userId: "1", name: "Viktor" };
  const entry = { action: "request.created", via: "rpc", actor: person, target: person, before: null, after: null };
  expect(wordEntry(await reader("en"), entry).sentence).toBe("Viktor asked for a role");
});
