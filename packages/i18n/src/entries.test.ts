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
