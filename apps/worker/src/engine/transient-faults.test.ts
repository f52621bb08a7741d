import { env } from "cloudflare:workers";
import { expect, test, vi } from "vitest";
import { isCommit, watching } from "../testing/d1.ts";
import { send, verdict } from "../testing/requests.ts";
import { makeTeam } from "../testing/team.ts";

/** The first `times` calls that `applies` picks fail before they reach D1. */
function failing(message, times, applies = isCommit) {
  let left = times;
  return watching((call, send) =>
    applies(call) && left-- > 0 ? Promise.reject(new Error(`D1_ERROR: ${message}`)) : send(),
  );
}

const reset = "Internal error in D1 DB storage caused object to be reset.";
const overload = "D1 DB is overloaded. Too many requests queued.";

test.for([reset, "Network connection lost.", "D1 DB reset because its code was updated."])(
  "after %j a write is decided again",
  async (message) => {
    const team = await makeTeam();
    expect(verdict(await team.changeRole(team.owner, team.member, "admin", failing(message, 2)))).toBe("200");
    expect(await team.entries()).toHaveLength(1);
    expect(
      verdict(
        await team.call(
          team.owner,
          "organization.get",
          {},
          failing(message, 2, () => true),
        ),
      ),
    ).toBe("200");
  },
);

test.for([
  [reset, 3],
  [overload, 1],
])("%j, %i times, is 503 with Retry-After", async ([message, times]) => {
  const team = await makeTeam();
  const answer = await team.changeRole(team.owner, team.member, "admin", failing(message, times));
  expect([verdict(answer), answer.headers.get("retry-after"), await team.entries()]).toEqual([
    "503 UNAVAILABLE",
    "5",
    [],
  ]);
});

test("a commit that lands after it was looked for is answered as saved, once", async () => {
  const team = await makeTeam();
  let late;
  const options = watching(async (call, send) => {
    if (isCommit(call) && late === undefined) {
      late = send;
      throw new Error("Network connection lost.");
    }
    const answer = await send();
    await late?.();
    late &&= null;
    return answer;
  });
  const answer = await team.changeRole(team.owner, team.member, "admin", options);
  expect([answer.body.changed, (await team.entries()).length]).toEqual([true, 1]);
});

test("an export outlasts a restart of the follower", async () => {
  const team = await makeTeam();
  let stubs = 0;
  const broken = { seal: () => Promise.reject(Object.assign(new Error("Durable Object reset."), { retryable: true })) };
  const FOLLOWER = { getByName: (name) => (stubs++ === 0 ? broken : env.FOLLOWER.getByName(name)) };
  const { status, text } = await team.rest(team.owner, "GET", "/audit/export?format=jsonl", undefined, {
    env: { ...env, FOLLOWER },
  });
  expect([status, text.trim().split("\n").length]).toEqual([200, 3]);
});

test("a failure's log leaves out a reset link's token", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  await send(
    "/api/auth/reset-password/secret-token?callbackURL=/",
    failing(overload, 9, () => true),
  );
  expect(JSON.stringify(logged.mock.calls)).toSatisfy(
    (text) => text.includes("request.failed") && !text.includes("secret-token"),
  );
});
