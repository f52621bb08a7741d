import { skipNotices } from "../d1.ts";
import { rows } from "../team.ts";
import { commandsLeadingTo, planCommand } from "./commands/commands.ts";
import { injectFaults } from "./faults.ts";
import { openOrganization } from "./opening.ts";
import { seeded } from "./random.ts";
import { setScene } from "./scene.ts";
import { readHead, readStored, readTrail } from "./stored.ts";
import { namesThatSucceeded } from "./successes.ts";

const lanes = 6;
export const commandsPerRun = 240;

/** Sends one random command, and answers with what the oracle needs to know of it. */
async function sendCommand({ team, people, random, withGuard, favoured }) {
  const stored = await readStored(team);
  const { calls, options } = injectFaults(random, { withGuard });
  const { command, plan } = planCommand(setScene({ team, people, stored, random, options }), favoured);
  const { status, body } = await plan.send();
  return { command, plan, status, body, calls, began: stored.head, ended: await readHead(team) };
}

/** Leaves no mail to send and no term to end for the sweeps of other tests, which share the database. */
async function closeOrganization(team) {
  await skipNotices(team);
  await rows("update member set role_until = null, earlier_role = null where organization_id = ?", team.id);
}

/** The seed fixes each lane's dice. How the lanes interleave is up to the runtime, and so is which commands succeed. */
export async function runModel(seed, { withGuard = true, wanted = [] } = {}) {
  const favoured = commandsLeadingTo(wanted);
  const { team, people } = await openOrganization();
  const { seq: start } = await readHead(team);
  const dice = Array.from({ length: lanes }, (_, lane) => seeded(seed * lanes + lane));
  const sent = [];

  await Promise.all(
    dice.map(async (random) => {
      for (let done = 0; done < commandsPerRun / lanes; done++) {
        sent.push(await sendCommand({ team, people, random, withGuard, favoured }));
      }
    }),
  );

  const [entries, { state: stored }] = [await readTrail(team), await readStored(team)];
  await closeOrganization(team);
  return { team, people, start, sent, succeeded: namesThatSucceeded(sent, entries), entries, stored };
}
