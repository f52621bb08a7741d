import type { z } from "zod";
import { invalidInput } from "./errors.ts";

export function cursorAt(position: unknown): string {
  return btoa(encodeURIComponent(JSON.stringify(position))).replaceAll("=", "");
}

/** Cuts a page from `limit + 1` rows: the extra one only shows that there is more. */
export function cutPage<Row>(
  rows: Row[],
  limit: number,
  positionOf: (row: Row) => unknown,
): { rows: Row[]; nextCursor: string | null } {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { rows: rows.slice(0, limit), nextCursor: last ? cursorAt(positionOf(last)) : null };
}

export function readCursor<Position>(cursor: string | undefined, schema: z.ZodType<Position>): Position | undefined {
  if (cursor === undefined) return undefined;
  try {
    return schema.parse(JSON.parse(decodeURIComponent(atob(cursor))));
  } catch {
    throw invalidInput({ field: "cursor", message: "Expected a nextCursor from this list, with the same sort" });
  }
}
