import { type SQL, sql } from "drizzle-orm";
import { type Attribute, nameOf, type Path } from "./attributes.ts";
import type { Comparison, Filter } from "./filter.ts";

/** Where the attributes of a resource, or of an element of one of its lists, are in SQL. NULL is unassigned. */
export interface Source {
  value: (path: Path) => SQL;
  /** The end of a `select … from` over a list, with a `where`, and the source of its elements. */
  list?: (attribute: Attribute) => { from: SQL; elements: Source };
}

/** The names are ours, so they can be written into the statement. */
export function inJson(document: SQL, path: Path): SQL {
  return sql`(${document} ->> ${sql.raw(`'$.${path.map(({ name }) => `"${name}"`).join(".")}'`)})`;
}

const signs = { eq: "=", gt: ">", ge: ">=", lt: "<", le: "<=" };

function comparisonSql({ op, value }: Comparison, stored: SQL): SQL {
  const operand = typeof value === "boolean" ? Number(value) : value;
  if (op === "co") return sql`instr(${stored}, ${operand}) > 0`;
  if (op === "sw") return sql`instr(${stored}, ${operand}) = 1`;
  if (op === "ew")
    return sql`substr(${stored}, length(${stored}) + 1 - ${sql.raw(String([...String(value)].length))}) = ${operand}`;
  return sql`${stored} ${sql.raw(signs[op])} ${operand}`;
}

function anySql(source: Source, list: Attribute, filter?: Filter): SQL {
  if (!source.list) return sql`false`;
  const { from, elements } = source.list(list);
  return sql`exists (select 1 from ${from} and ${filter ? filterSql(filter, elements) : sql`true`})`;
}

/** A condition that may be NULL for false. */
export function filterSql(filter: Filter, source: Source): SQL {
  switch (filter.op) {
    case "and":
    case "or":
      return sql`(${filterSql(filter.left, source)} ${sql.raw(filter.op)} ${filterSql(filter.right, source)})`;
    case "not":
      return sql`(${filterSql(filter.filter, source)} is not true)`;
    case "any":
      return anySql(source, filter.list, filter.filter);
    case "pr":
      return filter.path[0].multiValued
        ? anySql(source, filter.path[0])
        : sql`(${source.value(filter.path)} is not null)`;
    default:
      return sql`(${comparisonSql(filter, source.value(filter.path))})`;
  }
}

/** The equalities that hold for everything that a filter matches, by the attribute's dotted name. */
export function equalitiesIn(filter: Filter, prefix = ""): [name: string, value: Comparison["value"]][] {
  if (filter.op === "and") return [...equalitiesIn(filter.left, prefix), ...equalitiesIn(filter.right, prefix)];
  if (filter.op === "any") return equalitiesIn(filter.filter, `${filter.list.name}.`);
  return filter.op === "eq" ? [[prefix + nameOf(filter.path), filter.value]] : [];
}
