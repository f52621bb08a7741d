import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { commands } from "../testing/model/commands/commands.ts";
import { violations } from "../testing/model/oracle/violations.ts";
import { commandsPerRun, runModel } from "../testing/model/run.ts";

const seeds = Array.from({ length: Math.ceil(env.MODEL_COMMANDS / commandsPerRun) }, (_, run) => env.MODEL_SEED + run);
const timeout = 180_000;

// A command that is always refused would break no rule. So the last seed goes on until none is left here.
let yetToSucceed = commands.map(({ name }) => name);

test.for(seeds)("seed %i: simultaneous commands under faults keep every guarantee", { timeout }, async (seed) => {
  const isLast = seed === seeds.at(-1);
  const run = await runModel(seed, { mustSucceed: isLast ? yetToSucceed : [] });
  yetToSucceed = yetToSucceed.filter((name) => !run.succeeded.has(name));
  expect([...violations(run)]).toEqual([]);
  if (isLast) expect(yetToSucceed, "commands that never succeeded").toEqual([]);

  const owner = run.people.find(({ userId }) => run.stored.members[userId]?.role === "owner");
  const { body } = await run.team.call(owner, "audit.verify");
  expect(body).toMatchObject({ intact: true, sealedThrough: run.entries.length });
});

test("without the commit's guard, someone acts without the right", { timeout }, async () => {
  let found = "";
  for (let seed = 1; seed <= 20 && !found.includes("no right"); seed++) {
    found = [...violations(await runModel(seed, { withGuard: false }))].join();
  }
  expect(found).toContain("no right");
});
