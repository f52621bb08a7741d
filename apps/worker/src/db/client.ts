import { type DrizzleD1Database, drizzle } from "drizzle-orm/d1";
import { memoizeWeak } from "../lib/memoize-weak.ts";

export type Database = DrizzleD1Database;

/** All that features get: they read, and hand their changes to the write path. */
export type Reader = Pick<Database, "select">;

export const connect: (d1: D1Database) => Database = memoizeWeak((d1) => drizzle(d1));
