/** The built-in roles' names in every language. A test keeps them equal to the locales, which load on demand. */
export const builtInRoleNames = {
  owner: ["Owner", "Inhaber", "Propietario", "Propriétaire", "オーナー", "مالك"],
  admin: ["Admin", "Administrador", "管理者", "مسؤول", "Administrator"],
  member: ["Member", "Mitglied", "Miembro", "Membre", "メンバー", "عضو"],
  billing: ["Billing", "Abrechnung", "Facturación", "Facturation", "請求担当", "الفوترة"],
  viewer: ["Viewer", "Betrachter", "Lector", "Lecteur", "閲覧者", "مُشاهد"],
};

/** Each Latin letter, and what other scripts and the digits have that looks like it. */
const alike = {
  a: "аα",
  b: "вβ",
  c: "с",
  d: "ԁ",
  e: "еε",
  h: "нһ",
  i: "іιıl1|!",
  m: "мμ",
  n: "ηп",
  o: "оο0",
  p: "рρ",
  r: "г",
  t: "тτ",
  v: "ν",
  w: "ԝω",
};
const latinFor = new Map(
  Object.entries(alike).flatMap(([latin, others]) => [...others].map((other) => [other, latin])),
);

function outlineOf(name: string): string {
  const letters = [...name.normalize("NFKD").toLowerCase()].map((letter) => latinFor.get(letter) ?? letter);
  return letters
    .join("")
    .replace(/[^\p{L}\p{N}]|\p{Default_Ignorable_Code_Point}/gu, "")
    .replaceAll("rn", "m");
}

/** The key of the built-in role for which a name could be taken, in any language. */
export function builtInLookalike(name: string): string | undefined {
  const outline = outlineOf(name);
  return Object.entries(builtInRoleNames).find(([, names]) => names.some((each) => outlineOf(each) === outline))?.[0];
}
