// What we take from a provider's record of someone.

import { emailAddress, limits } from "@repo/contract";
import type { ScimUser, WantedScimUser } from "@repo/policy";
import { enterprise, userType } from "./protocol/attributes.ts";
import { ScimError } from "./protocol/errors.ts";
import type { Resource } from "./protocol/values.ts";
import { readAttributes } from "./protocol/values.ts";

function shortText(value: unknown): string {
  return String(value ?? "")
    .replace(/\p{Cc}/gu, " ")
    .trim()
    .slice(0, limits.nameLength)
    .toWellFormed();
}

function addressIn({ emails = [], userName }: Resource): string | null {
  const listed = emails as Resource[];
  const preferred = [
    ...listed.filter(({ primary }) => primary),
    ...listed.filter(({ type }) => /^work$/i.test(String(type))),
  ];
  const candidates = [...preferred, { value: userName }, ...listed];
  return candidates.map(({ value }) => emailAddress.safeParse(value).data).find(Boolean) ?? null;
}

function nameIn(attributes: Resource, email: string | null): string {
  const { formatted, givenName = "", familyName = "" } = (attributes.name ?? {}) as Resource;
  return (
    [attributes.displayName, `${givenName} ${familyName}`, formatted, email?.split("@")[0]]
      .map(shortText)
      .find(Boolean) ?? ""
  );
}

export function departmentIn(attributes: Resource | undefined): string | null {
  return shortText((attributes?.[enterprise.name] as Resource | undefined)?.department) || null;
}

export function toWanted(id: string, sent: Resource, existing: ScimUser | undefined): WantedScimUser {
  // Leaving `active` out must never bring someone back.
  const attributes = readAttributes(userType.attributes, { ...sent, active: sent.active ?? existing?.active ?? true });
  const userName = String(attributes.userName);
  if (userName.length > limits.searchLength)
    throw new ScimError("invalidValue", `userName can have ${limits.searchLength} characters.`);
  if (JSON.stringify(attributes).length > limits.scimUserBytes)
    throw new ScimError("invalidValue", `A user can have ${limits.scimUserBytes} characters of attributes.`);

  const email = addressIn(attributes);
  const department = departmentIn(attributes);
  // A department that an admin has set stays until the provider has something new to say.
  const isNews = department !== departmentIn(existing?.attributes) || (department !== null && !existing?.memberId);
  return {
    id,
    userName,
    attributes,
    email,
    active: attributes.active === true,
    name: nameIn(attributes, email),
    department: isNews ? department : undefined,
  };
}
