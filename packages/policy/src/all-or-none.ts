import type { Change } from "./changes.ts";
import type { Decision, Denial, RefusedMember } from "./decision.ts";
import type { Person } from "./organization.ts";
import { isDenial } from "./refusals.ts";

/** One request can concern two members of a bulk change. */
function cancelEachRequestOnce(changes: Change[]): Change[] {
  const cancelledIds = new Set<string>();
  return changes.filter((change) => {
    if (change.action !== "request.cancelled") return true;
    const isFirst = !cancelledIds.has(change.before.requestId);
    cancelledIds.add(change.before.requestId);
    return isFirst;
  });
}

/** All of them or none. The answer lists every refusal, under the first that the trail must record, if there is one. */
export function decideForAll(decisions: { memberId: string; person: Person | null; decision: Decision }[]): Decision {
  const refused: RefusedMember[] = [];
  const denials: Denial[] = [];
  for (const { memberId, person, decision } of decisions) {
    const code = decision.refusal;
    if (code) refused.push({ memberId, name: person?.name ?? null, code });
    if (code && isDenial(code)) denials.push({ code, about: person });
  }
  const chief = denials[0] ?? refused[0];
  if (chief) return { refusal: chief.code, refused, denials };
  return { changes: cancelEachRequestOnce(decisions.flatMap(({ decision }) => decision.changes ?? [])) };
}
