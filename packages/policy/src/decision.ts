import type { Action } from "./actions.ts";
import type { Change } from "./changes.ts";
import type { Person } from "./organization.ts";
import type { Refusal } from "./refusals.ts";

export interface RefusedMember {
  memberId: string;
  userId?: string | undefined;
  name: string | null;
  code: Refusal;
}

/** One person about whom the actor reached beyond their rights. It becomes an entry. */
export interface Denial {
  code: Refusal;
  /** A member, or the address of someone who is not one. */
  about: Person | { email: string } | null;
  /** What was tried, where that is not the same for the whole command. */
  attempt?: { action: Action; role: string };
}

export interface Refused {
  /** Where a command concerns several people, and each had an answer of their own. */
  denials?: Denial[];
  /** In a change to several members, each one that was refused. */
  refused?: RefusedMember[];
  refusal: Refusal;
  /** What the refusal is about, where the request named several things or a limit applies. */
  subjects?: string[];
  /** The quota that is spent. */
  quota?: { name: string; limit: number; wording: string };
  changes?: undefined;
}

/** No refusal and no changes means that things are already as asked. The first change is the headline. */
export type Decision = Refused | { refusal?: undefined; changes: Change[]; denials?: Denial[] };

/** Puts changes before those of a decision, unless that is a refusal. */
export function headedBy(headlines: Change[], decision: Decision): Decision {
  return decision.refusal ? decision : { changes: [...headlines, ...decision.changes] };
}

export function limitExceeded(limit: number): Refused {
  return { refusal: "LIMIT_EXCEEDED", subjects: [limit.toLocaleString("en")] };
}

/** A form that replaces the whole of something must not undo what it has not seen. Undefined expects nothing. */
export function unlessEdited(expected: unknown, current: unknown, decision: Decision): Decision {
  const isEdited = expected !== undefined && JSON.stringify(expected) !== JSON.stringify(current);
  return isEdited && decision.changes?.length ? { refusal: "EDITED_MEANWHILE" } : decision;
}
