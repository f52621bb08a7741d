import type { Action, Change } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";

export interface ApplyContext {
  organizationId: string;
  /** The actor, as a row records who made it. */
  makerId: string;
  at: number;
}

/** The statements for some changes of one kind. Their number should not grow with the changes. */
export type Applier<Kind extends Action> = (changes: Change<Kind>[], context: ApplyContext) => SQL[];

export type Appliers<Prefix extends string> = { [Kind in Extract<Action, `${Prefix}.${string}`>]: Applier<Kind> };

export function jsonRows(values: unknown[]): SQL {
  return sql`json_each(${JSON.stringify(values)})`;
}

export function touchOrganization({ organizationId }: ApplyContext): SQL {
  return sql`update organization set version = version + 1 where id = ${organizationId}`;
}
