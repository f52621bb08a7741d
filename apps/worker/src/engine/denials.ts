import { limits } from "@repo/contract";
import { type Action, type Decision, type Denial, isDenial, type Person, type Refusal } from "@repo/policy";

/** What the actor is trying, for the record of a denial. */
export interface Attempt {
  /** The last two change nothing, so they are in the trail only when denied. */
  action: Action | "webhook.tested" | "delivery.repeated";
  /** The id of whom it concerns, for the log. */
  target?: string;
  role?: string | string[];
}

export interface DenialEntry {
  action: "access.denied";
  target: Person | null;
  before: null;
  after: { code: Refusal; attempted: Attempt["action"]; [detail: string]: unknown };
}

/** A decision's denials: its own list, or else one for each person whom the command concerns. */
export function denialsIn({ refusal: code, denials }: Decision, concerned: Denial["about"][]): Denial[] {
  if (denials) return denials;
  if (!code || !isDenial(code)) return [];
  return concerned.length > 0 ? concerned.map((about) => ({ code, about })) : [{ code, about: null }];
}

export function denialEntries(denials: Denial[], attempt: Attempt): DenialEntry[] {
  const people = denials.length > limits.denials ? denials.length : undefined;
  return denials.slice(0, limits.denials).map(({ code, about, attempt: own }) => {
    const { action, role } = own ?? attempt;
    const target = about && "userId" in about ? about : null;
    return {
      action: "access.denied",
      target,
      before: null,
      after: {
        code,
        attempted: action,
        role: role === undefined ? undefined : String(role).slice(0, limits.nameLength),
        email: target ? undefined : about?.email,
        people,
      },
    };
  });
}
