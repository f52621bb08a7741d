import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { z } from "zod";
import { ExplainedError } from "../explained-error.ts";
import { type ConfigurationFile, configurationFile } from "./schema.ts";

interface Mistake {
  offset: number;
  path?: PropertyKey[];
  message: string;
}

function syntaxMistakes(errors: ParseError[]): Mistake[] {
  const inWords = (code: string): string => code.replace(/\B[A-Z]/g, " $&").toLowerCase();
  return errors
    .slice(0, 1)
    .map(({ error, offset }) => ({ offset, message: `Not valid JSON: ${inWords(printParseErrorCode(error))}` }));
}

/** JSON.parse would silently keep the last. */
function repeatedKeys(text: string): Mistake[] {
  const seen = new Set<string>();
  const mistakes: Mistake[] = [];
  visit(text, {
    onObjectProperty(key, offset, _length, _line, _column, parentPath) {
      const path = [...parentPath(), key];
      if (seen.has(JSON.stringify(path))) mistakes.push({ offset, path, message: "Is given twice" });
      seen.add(JSON.stringify(path));
    },
  });
  return mistakes;
}

function schemaMistakes(tree: Node, issue: z.core.$ZodIssue): Mistake[] {
  function at(path: PropertyKey[], message: string): Mistake {
    const node = findNodeAtLocation(tree, path as (string | number)[]);
    return { offset: (node?.parent?.type === "property" ? node.parent : node)?.offset ?? 0, path, message };
  }
  if (issue.code === "unrecognized_keys") return issue.keys.map((key) => at([...issue.path, key], "Is not known here"));
  return [at(issue.path, (issue.code === "invalid_key" && issue.issues[0]?.message) || issue.message)];
}

function explain(file: string, text: string, mistakes: Mistake[]): ExplainedError {
  const lines = mistakes.map(({ offset, path = [], message }) => {
    const before = text.slice(0, offset).split("\n");
    const place = `${file}:${before.length}:${(before.at(-1)?.length ?? 0) + 1}`;
    return `${place}: ${path.length > 0 ? `${path.join(".")}: ` : ""}${message}.`;
  });
  return new ExplainedError(lines.join("\n"));
}

/** Names every mistake with its line, its column and its field. */
export function parseConfiguration(file: string, text: string): ConfigurationFile {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  if (errors.length > 0 || !tree) throw explain(file, text, syntaxMistakes(errors));
  const { data, error } = configurationFile.safeParse(JSON.parse(text));
  const mistakes = [...repeatedKeys(text), ...(error?.issues ?? []).flatMap((issue) => schemaMistakes(tree, issue))];
  if (!data || mistakes.length > 0) throw explain(file, text, mistakes);
  return data;
}
