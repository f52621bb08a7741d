import { limits } from "@repo/contract";
import { enterprise, type ResourceType, resolvePath } from "./attributes.ts";
import { quoted, ScimError } from "./errors.ts";
import { parseTarget, type Target } from "./filter.ts";
import type { Resource } from "./values.ts";
import { isObject, isSettable, memberOf } from "./values.ts";

/** One operation of a PATCH, with a target even if it was sent without a path. */
export interface Operation extends Target {
  op: "add" | "replace" | "remove";
  value: unknown;
}

/** Providers send attributes of extensions that we do not have. Refusing those would hold up a deactivation beside them. */
function isForeign(type: ResourceType, written: string): boolean {
  const isOurs = [type.schema, enterprise.name].some((urn) => written.toLowerCase().startsWith(urn.toLowerCase()));
  return /^urn:/i.test(written) && !isOurs;
}

/** As in a PUT, what is unknown or read-only is passed over. */
export function operationsOfObject(type: ResourceType, op: "add" | "replace", sent: Resource): Operation[] {
  return Object.entries(sent).flatMap(([written, value]) => {
    if (!resolvePath(type, written.split("[")[0] ?? "")?.every(isSettable)) return [];
    return [{ ...parseTarget(type, written), op, value }];
  });
}

function readOperation(type: ResourceType, sent: unknown): Operation[] {
  if (!isObject(sent)) throw new ScimError("invalidSyntax", "Each operation must be an object.");
  const [word, path, value] = ["op", "path", "value"].map((name) => memberOf(sent, name));
  const op = (["add", "replace", "remove"] as const).find(
    (each) => typeof word === "string" && each === word.toLowerCase(),
  );
  if (!op) throw new ScimError("invalidSyntax", `op must be add, replace or remove, not ${quoted(word)}.`);
  if (op !== "remove" && value === undefined) throw new ScimError("invalidValue", `${op} needs a value.`);

  if (
    path === undefined ||
    path === null ||
    path === "" ||
    (typeof path === "string" && path.toLowerCase() === type.schema.toLowerCase())
  ) {
    if (op === "remove") throw new ScimError("noTarget", "remove needs a path.");
    if (!isObject(value)) throw new ScimError("invalidValue", "Without a path, the value must be an object.");
    return operationsOfObject(type, op, value);
  }
  if (typeof path !== "string") throw new ScimError("invalidPath", `path must be text, not ${quoted(path)}.`);
  if (isForeign(type, path)) return [];
  const target = parseTarget(type, path);
  const [attribute] = target.path;
  if (attribute.mutability === "readOnly") throw new ScimError("mutability", `${attribute.name} is read-only.`);
  return isSettable(attribute) ? [{ ...target, op, value }] : [];
}

export function readOperations(type: ResourceType, body: Resource): Operation[] {
  const sent = memberOf(body, "Operations");
  if (!Array.isArray(sent)) throw new ScimError("invalidSyntax", "A PATCH needs a list of Operations.");
  const tooMany = (): ScimError =>
    new ScimError("invalidValue", `A PATCH can have ${limits.scimOperations} operations.`);
  if (sent.length > limits.scimOperations) throw tooMany();
  const operations = sent.flatMap((operation) => readOperation(type, operation));
  if (operations.length > limits.scimOperations) throw tooMany();
  return operations;
}
