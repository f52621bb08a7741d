import { isBySystem, writesOf } from "../successes.ts";
import { roundingMs } from "./terms.ts";

const looksInTrail = 3;

/** Whether the Worker, having lost the reply to a commit, stopped asking the trail before it had to. */
function gaveUpEarly({ status, calls }) {
  const lastCommit = calls.findLastIndex(({ savedSeq }) => savedSeq);
  if (status < 500 || lastCommit < 0) return false;
  const since = calls.slice(lastCommit);
  return since.every(({ failed }) => failed) && since.length < 1 + looksInTrail;
}

const endsTermEarly = (entry, time) =>
  entry.action === "team.role.changed" && Date.parse(entry.before.until) > time + roundingMs;

/** Compares what one request was told with what it saved, and with the states that it could have seen. */
export function* answerViolations(request, steps, entries) {
  const { command, plan, status, body, calls, began, ended } = request;
  const where = `"${command.name}" answered ${status} between entries ${began.seq} and ${ended.seq}`;
  const writes = writesOf(request, entries);
  // Any request may first have to end lapsed roles, which are not its own doing.
  const lapses = writes.filter(isBySystem).flat();
  const [own = [], ...again] = writes.filter((write) => !isBySystem(write));
  const hasSaved = own.some(({ outcome, action }) => outcome === "success" && action !== "scim.last_owner_kept");
  const hasDenied = own.some(({ outcome }) => outcome === "denied");

  if (again.length > 0) yield `doubled: ${where}`;
  if (lapses.some((entry) => endsTermEarly(entry, ended.time))) yield `lapsed early: ${where}`;
  if (status === 500 && !calls.some(({ failed }) => failed)) yield `failed without a fault: ${where}`;
  if (gaveUpEarly(request)) yield `gave up on a lost reply: ${where}`;
  if (hasSaved && status >= 400 && status !== 500) yield `refused but saved: ${where}`;
  if (hasDenied && status < 300 && !command.deniesInPart) yield `denied but acknowledged: ${where}`;

  const moments = steps.filter(({ lastSeq }) => lastSeq >= began.seq && lastSeq <= ended.seq).map(({ next }) => next);
  if (status < 300 && plan.wish) {
    // With nothing to save, a wish must have held at some moment of the request.
    const candidates = hasSaved
      ? steps.filter(({ lastSeq }) => lastSeq === own.at(-1).seq)
      : moments.map((state) => ({ previous: state, next: state }));
    if (!candidates.some(({ previous, next }) => plan.wish(next, { body, previous }))) yield `not as asked: ${where}`;
  }
  if (status >= 400 && plan.mayRefuse && !moments.some((state) => plan.mayRefuse(state, body?.code))) {
    yield `wrongly refused with ${body.code}: ${where}`;
  }
}
