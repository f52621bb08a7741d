import { expect, test } from "vitest";
import { createTranslator, loadLanguage, wordEntry } from "./index.ts";

test.for([
  ["system", null, "The temporary role of Pat ended"],
  ["product", null, "Rolecall changed the role of Pat"],
  ["scim", null, "The directory (SCIM) changed the role of Pat"],
  ["sso", null, "Single sign-on changed the role of Pat"],
  ["operator", { name: "Ola" }, "Ola changed the role of Pat"],
])("a role change by way of %s names its actor", async ([via, actor, sentence]) => {
  const translator = createTranslator();
  await loadLanguage(translator, "en");
  const entry = { action: "team.role.changed", via, actor, target: { name: "Pat" }, before: null, after: null };
  expect(wordEntry(translator.t, entry).sentence).toBe(sentence);
});

test("an entry says so if an operator added someone", async () => {
  const entry = { action: "team.member.added", via: "operator", actor: { name: "Opal" }, target: { name: "Ann" } };
  const translator = createTranslator();
  await loadLanguage(translator, "en");
  const { sentence } = wordEntry(translator.getFixedT("en"), { ...entry, before: null, after: { role: "owner" } });
  expect(sentence).toMatch(/Opal.*support.*added.*Ann/);
});
