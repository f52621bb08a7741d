import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { commandsPerRun, runModel } from "../testing/model/run.ts";
import { violations } from "../testing/model/violations.ts";

const seeds = Array.from({ length: Math.ceil(env.MODEL_COMMANDS / commandsPerRun) }, (_, run) => env.MODEL_SEED + run);

test.for(seeds)("seed %i: simultaneous commands under faults keep every guarantee", async (seed) => {
  const run = await runModel(seed);
  expect([...violations(run)]).toEqual([]);
  expect(run.requests.filter(({ status, landed }) => status < 300 && landed.length > 0).length).toBeGreaterThan(10);

  const owner = run.people.find(({ userId }) =>
    run.members.some((member) => member.user_id === userId && member.role === "owner"),
  );
  const { body } = await run.team.call(owner, "audit.verify");
  expect(body).toMatchObject({ intact: true, sealedThrough: run.entries.length });
});

test("without the commit's guard, someone acts without the right", { timeout: 180_000 }, async () => {
  let found = "";
  for (let seed = 1; seed <= 20 && !found.includes("no right"); seed++) {
    found = [...violations(await runModel(seed, { withGuard: false }))].join();
  }
  expect(found).toContain("no right");
});
