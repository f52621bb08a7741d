// A seat is held by a member who is not suspended, or by an open invitation.

import type { Change } from "./changes.ts";
import type { Refused } from "./decision.ts";

function seatOf({ expiresAt }: { expiresAt: string }, now: Date): number {
  return Date.parse(expiresAt) > now.getTime() ? 1 : 0;
}

function seatsTakenBy(change: Change, now: Date): number {
  switch (change.action) {
    case "invitation.created":
    case "team.member.restored":
      return 1;
    case "invitation.resent":
      return 1 - seatOf(change.before, now);
    case "team.member.added":
      return change.after.invitationId ? 0 : 1;
    case "invitation.cancelled":
    case "invitation.declined":
      return -seatOf(change.before, now);
    case "team.member.suspended":
      return -1;
    case "team.member.removed":
    case "team.member.left":
      return change.target.suspended ? 0 : -1;
    default:
      return 0;
  }
}

/** How many more seats are in use after the changes. */
export function seatsTaken(changes: Change[], now: Date): number {
  return changes.reduce((sum, change) => sum + seatsTakenBy(change, now), 0);
}

/** Also true for one that only takes over an invitation's seat, which is gone the moment that expires. */
export function claimsSeat({ action }: Change): boolean {
  return ["invitation.created", "invitation.resent", "team.member.added", "team.member.restored"].includes(action);
}

/** A limit that was lowered removes nobody, so whatever takes no further seat still passes. */
export function refuseSeats(seats: number | null, used: number, taken: number): Refused | undefined {
  if (seats === null || taken <= 0 || used + taken <= seats) return undefined;
  return { refusal: "SEAT_LIMIT", subjects: [`${used}/${seats}`] };
}
