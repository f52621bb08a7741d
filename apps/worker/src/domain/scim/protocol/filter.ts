// RFC 7644, section 3.4.2.2, and the paths of section 3.5.2. The parsers on npm leave escapes undecoded and check no attribute.

import { limits } from "@repo/contract";
import {
  type Attribute,
  findAttribute,
  findPath,
  lastOf,
  nameOf,
  type Path,
  type ResourceType,
  resolvePath,
} from "./attributes.ts";
import { quoted, ScimError } from "./errors.ts";
import { foldText } from "./values.ts";

const comparators = ["eq", "ne", "co", "sw", "ew", "gt", "ge", "lt", "le"] as const;
type Comparator = (typeof comparators)[number];

/** Text is folded already, and a time is in milliseconds. */
export type Comparison = { op: Exclude<Comparator, "ne">; path: Path; value: string | number | boolean };

/** No path leads into a list: `any` does that, and its own filter's paths begin at an element. */
export type Filter =
  | { op: "and" | "or"; left: Filter; right: Filter }
  | { op: "not"; filter: Filter }
  | { op: "any"; list: Attribute; filter: Filter }
  | { op: "pr"; path: Path }
  | Comparison;

type Resolve = (written: string) => Path | undefined;

const deepest = 10;
const invalid = (detail: string): ScimError => new ScimError("invalidFilter", detail);

function readLiteral(token: string): unknown {
  try {
    return JSON.parse(token.startsWith('"') ? token : token.toLowerCase());
  } catch {
    throw invalid(`Expected a value, with text in double quotes, but found ${quoted(token)}.`);
  }
}

function operandFor(attribute: Attribute, op: Comparator, literal: unknown): Comparison["value"] {
  const { name, type } = attribute;
  if (type === "boolean" && (op === "eq" || op === "ne") && /^(true|false)$/i.test(String(literal)))
    return /true/i.test(String(literal));
  if (typeof literal === "string" && literal.isWellFormed() && !literal.includes("\0")) {
    if (type === "dateTime" && !["co", "sw", "ew"].includes(op) && Date.parse(literal)) return Date.parse(literal);
    if (type === "string" || type === "reference" || type === "binary") return foldText(attribute, literal);
  }
  throw invalid(`${name} cannot be compared with ${op} ${quoted(literal)}.`);
}

function compare(path: Path, op: Comparator | "pr", literal: unknown): Filter {
  const [first, second] = path;
  if (first.multiValued && second) return { op: "any", list: first, filter: compare([second], op, literal) };
  if (op === "pr" || (op === "ne" && literal === null)) return { op: "pr", path };
  if (op === "eq" && literal === null) return { op: "not", filter: { op: "pr", path } };
  // A complex attribute stands for its value.
  const inner = findAttribute(lastOf(path).subAttributes, "value");
  if (inner) return compare([...path, inner], op, literal);
  const value = operandFor(lastOf(path), op, literal);
  return op === "ne" ? { op: "not", filter: { op: "eq", path, value } } : { op, path, value };
}

class Parser {
  readonly #tokens: string[];
  #comparisons = 0;

  constructor(text: string) {
    this.#tokens = text.match(/"(?:[^"\\]|\\.)*"?|[()[\]]|[^\s()[\]"]+/gs)?.reverse() ?? [];
  }

  #take(word: string): boolean {
    const isNext = this.#tokens.at(-1)?.toLowerCase() === word;
    if (isNext) this.#tokens.pop();
    return isNext;
  }

  #next(): string {
    const token = this.#tokens.pop();
    if (token === undefined) throw invalid("The filter ends too early.");
    return token;
  }

  #enclosed(resolve: Resolve, depth: number, closing: string): Filter {
    if (depth === deepest) throw invalid(`A filter can be nested ${deepest} deep.`);
    const filter = this.either(resolve, depth + 1);
    if (!this.#take(closing)) throw invalid(`Expected ${closing}.`);
    return filter;
  }

  #comparison(path: Path): Filter {
    if (++this.#comparisons > limits.scimComparisons)
      throw invalid(`A filter can have ${limits.scimComparisons} comparisons.`);
    const word = this.#next().toLowerCase();
    if (word === "pr") return compare(path, word, undefined);
    const op = comparators.find((each) => each === word);
    if (!op) throw invalid(`${quoted(word)} is no operator.`);
    return compare(path, op, readLiteral(this.#next()));
  }

  /** An attribute, perhaps with `[filter]` and then `.subAttribute`. */
  target(resolve: Resolve, depth: number): Target {
    const written = this.#next();
    const path = resolve(written);
    if (!path) throw invalid(`There is no attribute ${quoted(written)}.`);
    if (!this.#take("[")) return { path };
    const { multiValued, subAttributes } = lastOf(path);
    if (!multiValued) throw invalid(`${nameOf(path)} is not a list.`);
    const filter = this.#enclosed((name) => findPath(subAttributes, name), depth, "]");
    if (!this.#tokens.at(-1)?.startsWith(".")) return { path, filter };
    const name = this.#next().slice(1);
    const subAttribute = findAttribute(subAttributes, name);
    if (!subAttribute) throw invalid(`${nameOf(path)} has no ${quoted(name)}.`);
    return { path, filter, subAttribute };
  }

  #single(resolve: Resolve, depth: number): Filter {
    if (this.#take("not")) {
      if (!this.#take("(")) throw invalid("Expected ( after not.");
      return { op: "not", filter: this.#enclosed(resolve, depth, ")") };
    }
    if (this.#take("(")) return this.#enclosed(resolve, depth, ")");
    const { path, filter, subAttribute } = this.target(resolve, depth);
    if (!filter) return this.#comparison(path);
    return {
      op: "any",
      list: path[0],
      filter: subAttribute ? { op: "and", left: filter, right: this.#comparison([subAttribute]) } : filter,
    };
  }

  #both(resolve: Resolve, depth: number): Filter {
    let left = this.#single(resolve, depth);
    while (this.#take("and")) left = { op: "and", left, right: this.#single(resolve, depth) };
    return left;
  }

  either(resolve: Resolve, depth: number): Filter {
    let left = this.#both(resolve, depth);
    while (this.#take("or")) left = { op: "or", left, right: this.#both(resolve, depth) };
    return left;
  }

  ending<Parsed>(parsed: Parsed): Parsed {
    if (this.#tokens.length > 0) throw invalid(`Did not expect ${quoted(this.#next())}.`);
    return parsed;
  }
}

export function parseFilter(type: ResourceType, text: string): Filter {
  const parser = new Parser(text);
  return parser.ending(parser.either((written) => resolvePath(type, written), 0));
}

/** What a PATCH operation is aimed at. */
export interface Target {
  path: Path;
  filter?: Filter;
  subAttribute?: Attribute;
}

export function parseTarget(type: ResourceType, text: string): Target {
  const parser = new Parser(text);
  try {
    const target = parser.ending(parser.target((written) => resolvePath(type, written), 0));
    const [first, subAttribute] = target.path;
    return first.multiValued && subAttribute ? { path: [first], subAttribute } : target;
  } catch (error) {
    throw error instanceof ScimError ? new ScimError("invalidPath", `${quoted(text)}: ${error.message}`) : error;
  }
}
