// RFC 7644, section 3.5.2, on a copy of a stored resource.

import { limits } from "@repo/contract";
import { type Attribute, findPath, type Path, type ResourceType } from "./attributes.ts";
import { ScimError } from "./errors.ts";
import type { Comparison, Filter } from "./filter.ts";
import { equalitiesIn } from "./filter-sql.ts";
import { type Operation, operationsOfObject } from "./operations.ts";
import type { Resource } from "./values.ts";
import { foldText, isObject, readAttributes, readValue } from "./values.ts";

function compares({ op, path: [attribute], value }: Comparison, element: Resource): boolean {
  const stored = element[attribute.name];
  if (typeof stored !== "string") return stored === value;
  const [text, operand] = [foldText(attribute, stored), String(value)];
  return {
    eq: text === operand,
    co: text.includes(operand),
    sw: text.startsWith(operand),
    ew: text.endsWith(operand),
    gt: text > operand,
    ge: text >= operand,
    lt: text < operand,
    le: text <= operand,
  }[op];
}

function matches(filter: Filter, element: Resource): boolean {
  switch (filter.op) {
    case "and":
      return matches(filter.left, element) && matches(filter.right, element);
    case "or":
      return matches(filter.left, element) || matches(filter.right, element);
    case "not":
      return !matches(filter.filter, element);
    case "pr":
      return element[filter.path[0].name] !== undefined;
    // An element has no lists of its own.
    case "any":
      return false;
    default:
      return compares(filter, element);
  }
}

/** Merging compares each element with every other. A group's members are edited elsewhere. */
function withinLimit({ name }: Attribute, elements: Resource[]): Resource[] {
  if (name !== "members" && elements.length > limits.scimListElements)
    throw new ScimError("invalidValue", `${name} can have ${limits.scimListElements} values.`);
  return elements;
}

function elementsOf(list: Attribute, sent: unknown): Resource[] {
  return withinLimit(list, (readValue(list, sent) ?? []) as Resource[]);
}

function isSameElement(stored: Resource, sent: Resource): boolean {
  const names = sent.value === undefined ? Object.keys(sent) : ["value", "type"].filter((name) => name in sent);
  return names.every((name) => String(stored[name]).toLowerCase() === String(sent[name]).toLowerCase());
}

/** Only one element is primary: the last that was made so. */
function withOnePrimary(elements: Resource[], written: Resource[]): Resource[] {
  const primary = written.findLast((element) => element.primary === true);
  return elements.map((element) =>
    primary && element !== primary && element.primary ? { ...element, primary: false } : element,
  );
}

function patchWholeList(stored: Resource[], { op, path: [list], value }: Operation): Resource[] {
  const sent = elementsOf(list, value);
  if (op === "replace") return sent;
  if (op === "remove")
    return value === undefined || value === null
      ? []
      : stored.filter((element) => !sent.some((each) => isSameElement(element, each)));
  const elements = [...stored];
  const written = sent.map((each) => {
    const known = elements.find((element) => isSameElement(element, each));
    if (!known) elements.push(each);
    return known ? Object.assign(known, each) : each;
  });
  return withOnePrimary(elements, written);
}

/** Entra sets `emails[type eq "work"].value` whether or not there is such an element. */
function elementFor({ filter, subAttribute }: Operation): Resource {
  const element = Object.fromEntries(filter ? equalitiesIn(filter) : []);
  if (!subAttribute || (filter && !matches(filter, element)))
    throw new ScimError("noTarget", "Nothing matches the path's filter.");
  return element;
}

function patchElements(stored: Resource[], operation: Operation): Resource[] {
  const {
    op,
    path: [list],
    filter,
    subAttribute,
    value,
  } = operation;
  const chosen = stored.filter((element) => !filter || matches(filter, element));
  const sent = op === "remove" ? undefined : subAttribute ? readValue(subAttribute, value) : elementsOf(list, value)[0];
  if (sent === undefined) {
    if (!subAttribute) return stored.filter((element) => !chosen.includes(element));
    for (const element of chosen) delete element[subAttribute.name];
    // A type alone says nothing.
    return stored.filter((element) => subAttribute.name !== "value" || !chosen.includes(element));
  }
  const created = chosen.length === 0 ? [elementFor(operation)] : [];
  const written = [...chosen, ...created];
  for (const element of written) Object.assign(element, subAttribute ? { [subAttribute.name]: sent } : sent);
  return withOnePrimary([...stored, ...created], written);
}

function patchSingle(holder: Resource, [attribute, ...below]: Path, op: Operation["op"], value: unknown): void {
  const [next, ...rest] = below;
  const inner = (): Resource => {
    holder[attribute.name] ??= {};
    return holder[attribute.name] as Resource;
  };
  if (next) patchSingle(inner(), [next, ...rest], op, value);
  else if (op === "remove") delete holder[attribute.name];
  else if (attribute.subAttributes && isObject(value)) {
    // The parts that are not named stay as they are.
    for (const [name, part] of Object.entries(value)) {
      const path = findPath(attribute.subAttributes, name);
      if (path) patchSingle(inner(), path, op, part);
    }
  } else holder[attribute.name] = readValue(attribute, value);
}

/** All of the operations or none, since it throws before anything is saved. */
export function applyOperations(type: ResourceType, stored: Resource, operations: Operation[]): Resource {
  const resource = structuredClone(stored);
  for (const operation of operations) {
    const { op, path, filter, subAttribute, value } = operation;
    const [attribute] = path;
    if (attribute.multiValued) {
      const patchList = filter || subAttribute ? patchElements : patchWholeList;
      const elements = (resource[attribute.name] ?? []) as Resource[];
      resource[attribute.name] = withinLimit(attribute, patchList(elements, operation));
    } else patchSingle(resource, path, op, value);
  }
  return readAttributes(type.attributes, resource);
}

/** The body of a POST or a PUT. Its keys may be dotted or have a URN, as those of a PATCH may. */
export function attributesIn(type: ResourceType, body: Resource): Resource {
  return applyOperations(type, {}, operationsOfObject(type, "replace", body));
}
