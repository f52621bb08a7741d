import { type SQL, sql } from "drizzle-orm";
import { tablesDeleted } from "../../db/ownership.ts";

/** Run after the person has left every organization. */
export function deleteAccountRows(userId: string): SQL[] {
  return [
    ...tablesDeleted("withAccount").map((table) => sql`delete from ${table} where user_id = ${userId}`),
    sql`delete from user where id = ${userId}`,
  ];
}
