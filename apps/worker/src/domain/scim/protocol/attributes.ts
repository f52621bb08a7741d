// The fixed list of attributes, from RFC 7643. Nothing that a client sends becomes a key or a column unless it is here.

export interface Attribute {
  name: string;
  type: "string" | "reference" | "binary" | "boolean" | "dateTime" | "complex";
  multiValued?: boolean;
  required?: boolean;
  caseExact?: boolean;
  mutability?: "readOnly" | "writeOnly" | "immutable";
  uniqueness?: "server";
  referenceTypes?: string[];
  subAttributes?: Attribute[];
}

export interface ResourceType {
  name: "User" | "Group";
  description: string;
  schema: string;
  /** Those of its own schema. */
  own: Attribute[];
  /** With the common ones, and any extension as one complex attribute that is named by its URN. */
  attributes: Attribute[];
}

const text = (name: string): Attribute => ({ name, type: "string" });
const texts = (...names: string[]): Attribute[] => names.map(text);
const link = (name: string, to: string): Attribute => ({ name, type: "reference", referenceTypes: [to] });
const complex = (name: string, subAttributes: Attribute[]): Attribute => ({ name, type: "complex", subAttributes });
const list = (name: string, subAttributes: Attribute[]): Attribute => ({
  ...complex(name, subAttributes),
  multiValued: true,
});
const readOnly = (attribute: Attribute): Attribute => ({ ...attribute, mutability: "readOnly" });
const primary: Attribute = { name: "primary", type: "boolean" };
const typedList = (name: string, value = text("value")): Attribute =>
  list(name, [value, ...texts("display", "type"), primary]);
const idValue: Attribute = { ...text("value"), caseExact: true };

const common: Attribute[] = [
  readOnly({ ...text("id"), caseExact: true }),
  { ...text("externalId"), caseExact: true },
  readOnly(
    complex("meta", [
      text("resourceType"),
      { name: "created", type: "dateTime" },
      { name: "lastModified", type: "dateTime" },
      text("location"),
    ]),
  ),
];

export const enterprise: Attribute = complex("urn:ietf:params:scim:schemas:extension:enterprise:2.0:User", [
  ...texts("employeeNumber", "costCenter", "organization", "division", "department"),
  complex("manager", [text("value"), link("$ref", "User"), text("displayName")]),
]);

const ofUser: Attribute[] = [
  { ...text("userName"), required: true, uniqueness: "server" },
  complex("name", texts("formatted", "familyName", "givenName", "middleName", "honorificPrefix", "honorificSuffix")),
  ...texts("displayName", "nickName", "title", "userType", "preferredLanguage", "locale", "timezone"),
  link("profileUrl", "external"),
  { name: "active", type: "boolean" },
  { ...text("password"), mutability: "writeOnly" },
  ...["emails", "phoneNumbers", "ims", "entitlements", "roles"].map((name) => typedList(name)),
  typedList("photos", link("value", "external")),
  typedList("x509Certificates", { name: "value", type: "binary", caseExact: true }),
  list("addresses", [
    ...texts("formatted", "streetAddress", "locality", "region", "postalCode", "country", "type"),
    primary,
  ]),
  readOnly(list("groups", [idValue, link("$ref", "Group"), text("display")].map(readOnly))),
];

export const userType: ResourceType = {
  name: "User",
  description: "User Account",
  schema: "urn:ietf:params:scim:schemas:core:2.0:User",
  own: ofUser,
  attributes: [...common, ...ofUser, enterprise],
};

export const groupMembers: Attribute = list("members", [
  ...[idValue, link("$ref", "User"), text("type")].map(
    (attribute): Attribute => ({ ...attribute, mutability: "immutable" }),
  ),
  readOnly(text("display")),
]);

const ofGroup: Attribute[] = [{ ...text("displayName"), required: true, uniqueness: "server" }, groupMembers];

export const groupType: ResourceType = {
  name: "Group",
  description: "Group",
  schema: "urn:ietf:params:scim:schemas:core:2.0:Group",
  own: ofGroup,
  attributes: [...common, ...ofGroup],
};

export function findAttribute(among: Attribute[] | undefined, name: string): Attribute | undefined {
  return among?.find((attribute) => attribute.name.toLowerCase() === name.toLowerCase());
}

/** An attribute, after those that hold it. */
export type Path = [Attribute, ...Attribute[]];

export const lastOf = (path: Path): Attribute => path.at(-1) ?? path[0];

export const nameOf = (path: Path): string => path.map(({ name }) => name).join(".");

export function findPath(among: Attribute[] | undefined, dotted: string): Path | undefined {
  const [name = "", ...rest] = dotted.split(".");
  const attribute = findAttribute(among, name);
  if (!attribute || rest.length === 0) return attribute && [attribute];
  const below = findPath(attribute.subAttributes, rest.join("."));
  return below && [attribute, ...below];
}

/** In any case, with or without its schema's URN. */
export function resolvePath({ schema, attributes }: ResourceType, written: string): Path | undefined {
  const after = (urn: string): string =>
    written.toLowerCase().startsWith(`${urn.toLowerCase()}:`) ? written.slice(urn.length + 1) : written;
  const extension = findAttribute(attributes, enterprise.name);
  if (extension && findAttribute([extension], written)) return [extension];
  const extended = extension && findPath(extension.subAttributes, after(extension.name));
  return extended ? [extension, ...extended] : findPath(attributes, after(schema));
}
