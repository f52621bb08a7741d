import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { commands } from "../testing/model/commands/commands.ts";
import { violations } from "../testing/model/oracle/violations.ts";
import { commandsPerRun, runModel } from "../testing/model/run.ts";

const seeds = Array.from({ length: Math.ceil(env.MODEL_COMMANDS / commandsPerRun) }, (_, run) => env.MODEL_SEED + run);
const timeout = 180_000;
/** Far more than any command needs, so that only one that cannot succeed uses them up. */
const maxExtraRuns = 20;

let yetToSucceed = commands.map(({ name }) => name);

async function runAndCheck(seed, options) {
  const run = await runModel(seed, options);
  yetToSucceed = yetToSucceed.filter((name) => !run.succeeded.has(name));
  expect([...violations(run)], `violations with seed ${seed}`).toEqual([]);

  const owner = run.people.find(({ userId }) => run.stored.members[userId]?.role === "owner");
  const { body } = await run.team.call(owner, "audit.verify");
  expect(body).toMatchObject({ intact: true, sealedThrough: run.entries.length });
}

test.for(seeds)("seed %i: simultaneous commands under faults keep every guarantee", { timeout }, (seed) =>
  runAndCheck(seed),
);

// A command that is always refused would break no rule. Each further run has a new organization, so none inherits a dead end.
test("every command succeeds in some run", { timeout: timeout * 2 }, async () => {
  for (let extra = 1; extra <= maxExtraRuns && yetToSucceed.length > 0; extra++) {
    await runAndCheck(seeds.at(-1) + extra, { wanted: yetToSucceed });
  }
  expect(yetToSucceed, "commands that never succeeded").toEqual([]);
});

test("without the commit's guard, someone acts without the right", { timeout }, async () => {
  let found = "";
  for (let seed = 1; seed <= 20 && !found.includes("no right"); seed++) {
    found = [...violations(await runModel(seed, { withGuard: false }))].join();
  }
  expect(found).toContain("no right");
});
