import { limits } from "@repo/contract";
import { nameOf, type Path, type ResourceType, resolvePath } from "./attributes.ts";
import { quoted, ScimError } from "./errors.ts";
import { type Filter, parseFilter } from "./filter.ts";
import type { Resource } from "./values.ts";
import { isObject, memberOf } from "./values.ts";

/** Which attributes an answer has (RFC 7644, section 3.9). */
export interface Projection {
  only: Path[] | undefined;
  without: Path[];
}

export interface ListQuery extends Projection {
  filter: Filter | undefined;
  /** From 1. */
  startIndex: number;
  count: number;
}

function readPaths(type: ResourceType, sent: unknown): Path[] | undefined {
  const names = [sent ?? []].flat().flatMap((each) => (typeof each === "string" ? each.split(",") : []));
  if (names.every((name) => !name.trim())) return undefined;
  return names.map((name) => resolvePath(type, name.replace(/\[.*/s, "").trim())).filter((path) => path !== undefined);
}

/** `parameters` are those of the address, or the body of a search. */
export function readProjection(type: ResourceType, parameters: Resource): Projection {
  return {
    only: readPaths(type, memberOf(parameters, "attributes")),
    without: readPaths(type, memberOf(parameters, "excludedAttributes")) ?? [],
  };
}

function readNumber(parameters: Resource, name: string, usual: number): number {
  const sent = memberOf(parameters, name) ?? "";
  if (sent === "") return usual;
  if (typeof sent !== "object" && /^-?\d{1,15}$/.test(String(sent))) return Number(sent);
  throw new ScimError("invalidValue", `${name} must be a whole number, not ${quoted(sent)}.`);
}

export function readListQuery(type: ResourceType, parameters: Resource): ListQuery {
  const filter = memberOf(parameters, "filter") ?? "";
  if (typeof filter !== "string") throw new ScimError("invalidFilter", "filter must be text.");
  return {
    ...readProjection(type, parameters),
    filter: filter === "" ? undefined : parseFilter(type, filter),
    startIndex: Math.max(1, readNumber(parameters, "startIndex", 1)),
    count: Math.min(Math.max(0, readNumber(parameters, "count", limits.pageSize)), limits.pageSize),
  };
}

/** Whether an answer has any of an attribute. */
export function shows({ only, without }: Projection, name: string): boolean {
  const isWholeAttribute = (path: Path): boolean => nameOf(path) === name;
  return (!only || only.some(([first]) => first.name === name)) && !without.some(isWholeAttribute);
}

function below(paths: Path[], name: string): Path[] {
  return paths.flatMap(([first, next, ...rest]): Path[] => (first.name === name && next ? [[next, ...rest]] : []));
}

function narrowed(value: unknown, projection: Projection): unknown {
  if (Array.isArray(value)) return value.map((element) => narrowed(element, projection));
  if (!isObject(value)) return value;
  const { only, without } = projection;
  const kept = Object.entries(value).filter(([name]) => shows(projection, name));
  return Object.fromEntries(
    kept.map(([name, part]) => {
      const isWhole = !only || only.some((path) => nameOf(path) === name);
      return [name, narrowed(part, { only: isWhole ? undefined : below(only, name), without: below(without, name) })];
    }),
  );
}

export function project(resource: Resource, projection: Projection): Resource {
  return { schemas: resource.schemas, id: resource.id, ...(narrowed(resource, projection) as Resource) };
}

export function listResponse(resources: Resource[], totalResults = resources.length, startIndex = 1): Resource {
  return {
    schemas: ["urn:ietf:params:scim:api:messages:2.0:ListResponse"],
    totalResults,
    startIndex,
    itemsPerPage: resources.length,
    Resources: resources,
  };
}
