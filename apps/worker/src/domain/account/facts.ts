import type { Person } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { type Fact, valueFact } from "../../engine/fact.ts";

/** `condition` is on `user`, and matches one row at most. */
export function personWhere(condition: SQL): Fact<Person | undefined> {
  return valueFact(
    () => sql`(select json_object('userId', id, 'name', name, 'email', email) from user where ${condition})`,
    (json) => (json === null ? undefined : JSON.parse(String(json))),
  );
}
