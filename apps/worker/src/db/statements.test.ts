import { expect, test, vi } from "vitest";
import { localized } from "../local/local-env.ts";
import { stopClockAt } from "../testing/clock.ts";
import { countingCalls } from "../testing/d1.ts";
import { invite, stateOf } from "../testing/invitations.ts";
import { verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";
import { connect } from "./client.ts";

const check = (team, as, options) =>
  team.call(as, "access.check", { userId: as.userId, permission: "member:update" }, options);

test("a second role change or access check builds no query, whoever sends it", async () => {
  const [first, second] = [await makeTeam(), await makeTeam()];
  const options = countingCalls();
  const work = async (team) => [
    (await check(team, team.member, options)).body.allowed,
    (await team.changeRole(team.owner, team.member, "admin", options)).body.member.userId,
    (await check(team, team.member, options)).body.allowed,
  ];
  const built = vi.spyOn(connect(localized(options.env).DB), "select");

  expect(await work(first)).toEqual([false, first.member.userId, true]);
  expect(built).toHaveBeenCalled();
  built.mockClear();
  expect(await work(second)).toEqual([false, second.member.userId, true]);
  expect(built).not.toHaveBeenCalled();
});

test("kept queries go by the time of each request", async () => {
  const team = await makeTeam();
  const invitation = await invite(team, team.admin, { email: "late@example.com" });
  await team.changeRole(team.owner, team.member, "admin");
  expect(verdict(await check(team, team.member))).toBe("200");

  const later = Date.now() + 60_000;
  await rows("update session set expires_at = ? where user_id = ?", later, team.member.userId);
  await rows("update invitation set expires_at = ? where id = ?", later, invitation);
  stopClockAt(later);

  expect(verdict(await check(team, team.member))).toBe("401 UNAUTHORIZED");
  // A demotion cancels only invitations that are still live.
  expect((await team.changeRole(team.owner, team.admin, "member")).body.changed).toBe(true);
  expect(await stateOf(invitation)).toBe("expired");
});
