import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { asInvocation, withHostedLimits } from "./hosted-limits.ts";
import { localized } from "./local-env.ts";

const { DB } = localized(env);

test.for([
  ["a statement over", () => DB.prepare(`select '${"é".repeat(50_000)}'`).first()],
  [
    "more than 100 parameters",
    () =>
      DB.prepare(`select 1 in (${Array(101).fill("?")})`)
        .bind(...Array(101).fill(1))
        .run(),
  ],
  ["values over", () => DB.batch([DB.prepare("select length(?)").bind("é".repeat(1_000_001))])],
  ["a row over", () => DB.prepare("select hex(zeroblob(500001)) one, hex(zeroblob(500001)) other").all()],
  ["a row over", () => DB.prepare("select hex(zeroblob(1000001))").raw()],
])("the local entry refuses %s, as hosted D1 does", async ([what, query]) => {
  await expect(query()).rejects.toThrow(`would refuse ${what}`);
});

test("each invocation has 1,000 queries", async () => {
  const instant = withHostedLimits({ prepare: () => ({ run: async () => ({}) }) });
  const run = (count) =>
    asInvocation(async () => {
      for (let done = 0; done < count; done++) await instant.prepare("").run();
    });
  await Promise.all([run(1000), run(1000)]);
  await expect(run(1001)).rejects.toThrow("1,000 queries");
});
