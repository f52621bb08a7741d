import { type Attribute, findAttribute } from "./attributes.ts";
import { quoted, ScimError } from "./errors.ts";

export type Resource = Record<string, unknown>;

export function isObject(value: unknown): value is Resource {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A member of a message, whose names are not case-sensitive either. */
export function memberOf(message: Resource, name: string): unknown {
  return Object.entries(message).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

export function isSettable({ mutability }: Attribute): boolean {
  return mutability !== "readOnly" && mutability !== "writeOnly";
}

function readSingle(attribute: Attribute, sent: unknown): unknown {
  const { name, type, subAttributes } = attribute;
  if (sent === null || sent === undefined || sent === "") return undefined;
  if (subAttributes) {
    // Entra sends a manager as a bare id.
    const object = typeof sent === "string" && findAttribute(subAttributes, "value") ? { value: sent } : sent;
    if (!isObject(object)) throw new ScimError("invalidValue", `${name} must be an object, not ${quoted(sent)}.`);
    const read = readAttributes(subAttributes, object);
    return Object.keys(read).length > 0 ? read : undefined;
  }
  if (type === "boolean") {
    const word = typeof sent === "string" ? sent.toLowerCase() : sent;
    if (word === true || word === "true") return true;
    if (word === false || word === "false") return false;
    throw new ScimError("invalidValue", `${name} must be true or false, not ${quoted(sent)}.`);
  }
  if (typeof sent === "number") return String(sent);
  if (typeof sent === "string" && sent.isWellFormed() && !sent.includes("\0")) return sent;
  throw new ScimError("invalidValue", `${name} must be text, not ${quoted(sent)}.`);
}

/** A value in the form that is stored. Undefined is unassigned, which null and an empty list mean too. */
export function readValue(attribute: Attribute, sent: unknown): unknown {
  if (!attribute.multiValued) return readSingle(attribute, Array.isArray(sent) && sent.length <= 1 ? sent[0] : sent);
  const elements = (Array.isArray(sent) ? sent : [sent]).flatMap((element) => readSingle(attribute, element) ?? []);
  return elements.length > 0 ? elements : undefined;
}

/** In the order and spelling of our list, so that equal resources are equal text. What is not on it is left out. */
export function readAttributes(attributes: Attribute[], sent: Resource): Resource {
  const byName = new Map(Object.entries(sent).map(([name, value]) => [name.toLowerCase(), value]));
  const read: Resource = {};
  for (const attribute of attributes.filter(isSettable)) {
    const value = readValue(attribute, byName.get(attribute.name.toLowerCase()));
    if (value !== undefined) read[attribute.name] = value;
    if (attribute.required && !String(value ?? "").trim())
      throw new ScimError("invalidValue", `${attribute.name} is required.`);
  }
  return read;
}

export function foldText({ caseExact }: Attribute, text: string): string {
  return caseExact ? text : text.toLowerCase();
}

/** The form in which filters compare a stored resource. */
export function foldAttributes(attributes: Attribute[], stored: Resource): Resource {
  function foldValue(attribute: Attribute, value: unknown): unknown {
    if (Array.isArray(value)) return value.map((element) => foldValue(attribute, element));
    if (isObject(value)) return foldAttributes(attribute.subAttributes ?? [], value);
    return typeof value === "string" ? foldText(attribute, value) : value;
  }
  return Object.fromEntries(
    attributes.map((attribute) => [attribute.name, foldValue(attribute, stored[attribute.name])]),
  );
}
