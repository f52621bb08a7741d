import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { withQuotas } from "../testing/product.ts";
import { verdict } from "../testing/requests.ts";
import { makeTeam } from "../testing/team.ts";
import { recordRepeatedDenials } from "./repeated-denials.ts";

const sweepTwice = () => Promise.all([recordRepeatedDenials(env), recordRepeatedDenials(env)]);

test("sixty identical refusals at once leave five entries and one that counts the rest", async () => {
  const team = await makeTeam();
  const answers = await Promise.all(
    Array.from({ length: 60 }, () => team.changeRole(team.member, team.admin, "member")),
  );
  expect(new Set(answers.map(verdict))).toEqual(new Set(["403 FORBIDDEN"]));
  await team.changeRole(team.member, team.owner, "member");
  await sweepTwice();
  const entries = await team.entries();
  expect(entries.map(({ after }) => after.count ?? 1)).toEqual([1, 1, 1, 1, 1, 1, 55]);
  expect(entries.at(-1)).toMatchObject({
    outcome: "denied",
    via: "rpc",
    actor_id: team.member.userId,
    target_id: team.admin.userId,
    after: { code: "FORBIDDEN", attempted: "team.role.changed", role: "member" },
  });
});

test("varying what is asked for does not get around it", async () => {
  const team = await makeTeam();
  const options = withQuotas({ refusalsPerHour: 3 });
  for (let turn = 0; turn < 10; turn++) await team.changeRole(team.member, team.admin, `role-${turn}`, options);
  await sweepTwice();
  expect((await team.entries()).map(({ after }) => after.count ?? after.role)).toEqual([
    "role-0",
    "role-1",
    "role-2",
    7,
  ]);
});
