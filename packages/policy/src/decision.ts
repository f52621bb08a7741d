import type { Change } from "./changes.ts";
import type { Refusal } from "./refusals.ts";

export interface RefusedMember {
  memberId: string;
  name: string | null;
  code: Refusal;
}

export interface Refused {
  /** In a change to several members, each one that was refused. */
  refused?: RefusedMember[];
  refusal: Refusal;
  /** What the refusal is about, where the request named several things or a limit applies. */
  subjects?: string[];
  changes?: undefined;
}

/** No refusal and no changes means that things are already as asked. The first change is the headline. */
export type Decision = Refused | { refusal?: undefined; changes: Change[] };

export function limitExceeded(limit: number): Refused {
  return { refusal: "LIMIT_EXCEEDED", subjects: [limit.toLocaleString("en")] };
}
