import { DrizzleQueryError } from "drizzle-orm";

/** One JSON line per event, which Workers Logs indexes by field. */
export function log(level: "info" | "warn" | "error", event: string, fields: Record<string, unknown>): void {
  console[level](JSON.stringify({ level, event, at: new Date().toISOString(), ...fields }));
}

export function describeError(error: unknown): string {
  // Drizzle's own message lists the query's parameters, session tokens among them.
  if (error instanceof DrizzleQueryError) return describeError(error.cause);
  return (error instanceof Error && error.stack) || String(error);
}
