import { type Language, languages, lookUp } from "@repo/i18n";
import { comparableName, type Role } from "@repo/policy";
import { translatorFor } from "../../lib/translators.ts";

const otherNames = {
  owner: ["primary owner", "workspace owner", "Eigentümer", "Besitzer", "Inhaberin", "propietaria"],
  admin: [
    "administrator",
    "admins",
    "administrators",
    "workspace admin",
    "Administratorin",
    "administrador",
    "administradora",
    "administrateur",
    "administratrice",
    "مدير",
    "مشرف",
  ],
  member: ["members", "full member", "regular member"],
};

/** Gives the key of the role that a text names. A role's own label wins, then its key, then the built-in roles' names in any language. */
export async function roleFinder(roles: readonly Role[]): Promise<(text: string) => string | undefined> {
  const translated: [string, string][] = [];
  for (const language of Object.keys(languages) as Language[]) {
    const { t } = await translatorFor(language);
    for (const { key } of roles) translated.push([lookUp(t, `role.${key}`) ?? key, key]);
  }
  const names = [
    ...Object.entries(otherNames).flatMap(([key, list]) => list.map((name) => [name, key] as const)),
    ...translated,
    ...roles.map(({ key }) => [key, key] as const),
    ...roles.map(({ key, label }) => [label, key] as const),
  ];
  const keys = new Map(names.map(([name, key]) => [comparableName(name), key]));
  return (text) => keys.get(comparableName(text)) ?? keys.get(comparableName(text.replace(/^'/, "")));
}
