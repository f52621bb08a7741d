import { isDeepStrictEqual } from "node:util";
import { answerViolations } from "./answers.ts";
import { evadesSso } from "./entries/sso.ts";
import { invariants } from "./invariants.ts";
import { replay, rules } from "./replay.ts";
import { provider } from "./rights.ts";
import { isOverdue, outlastsTerm } from "./terms.ts";

/** Ids differ from run to run, so a finding has to say enough by itself. */
function describeEntry({ entry, write, previous, actor, target }) {
  const { seq, action, via, before, after } = entry;
  const details = { actor, target, before, after, ...previous.settings.organization };
  return `entry ${seq}, ${action} via ${via} in a write of ${write[0].action}: ${JSON.stringify(details)}`;
}

function* writeViolations({ write, previous, next, stale }) {
  for (const entry of write) {
    const actor = entry.via === "scim" ? provider : previous.members[entry.actor_id];
    const target = previous.members[entry.target_id];
    const context = { previous, next, write, entry, actor, target };
    if (stale.includes(entry)) yield `stale: ${describeEntry(context)}`;
    if (["system", "product", "scim", "sso"].includes(entry.via) !== (entry.actor_id === null))
      yield `wrong actor: ${describeEntry(context)}`;
    if (!rules[entry.action].isAllowed(context)) yield `no right: ${describeEntry(context)}`;
    if (evadesSso(context)) yield `without single sign-on: ${describeEntry(context)}`;
    if (isOverdue(context)) yield `after the end of a term: ${describeEntry(context)}`;
    if (outlastsTerm(context)) yield `outlasts the term: ${describeEntry(context)}`;
  }
}

/** Only the first write for each: what it broke usually stays broken. */
function* invariantViolations(steps) {
  for (const [name, holds] of Object.entries(invariants)) {
    const step = steps.find(({ previous, next, write }) => !holds(next, write, previous));
    if (step) yield `untrue after entry ${step.lastSeq}, in a write of ${step.write[0].action}: ${name}`;
  }
}

function* storageViolations(replayed, stored) {
  for (const table of Object.keys({ ...replayed, ...stored })) {
    for (const key of Object.keys({ ...replayed[table], ...stored[table] })) {
      const row = { replayed: replayed[table][key], stored: stored[table][key] };
      if (!isDeepStrictEqual(row.replayed, row.stored)) yield `replay differs: ${table}, ${JSON.stringify(row)}`;
    }
  }
}

/** Everything that is wrong with a run. The opening is replayed, but only what came after `start` is judged. */
export function* violations({ start, sent, entries, stored }) {
  if (entries.some(({ seq }, index) => seq !== index + 1)) yield "gap: the entries are not numbered in a row";

  const steps = replay(entries);
  const judged = steps.filter(({ lastSeq }) => lastSeq > start);
  for (const step of judged) yield* writeViolations(step);
  yield* invariantViolations(judged);
  yield* storageViolations(steps.at(-1).next, stored);

  const inTrail = judged.map(({ write }) => write[0].seq);
  const saved = sent.flatMap(({ calls }) => calls.flatMap(({ savedSeq }) => savedSeq ?? [])).sort((a, b) => a - b);
  if (!isDeepStrictEqual(inTrail, saved)) {
    const unsent = inTrail.filter((seq) => !saved.includes(seq)).map((seq) => entries[seq - 1]);
    yield `commits: not those that were sent; only in the trail: ${JSON.stringify(unsent)}`;
  }
  for (const request of sent) yield* answerViolations(request, steps, entries);
}
