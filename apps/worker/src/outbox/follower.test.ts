import { evictDurableObject } from "cloudflare:test";
import { env, exports } from "cloudflare:workers";
import { expect, onTestFinished, test } from "vitest";
import { nudge } from "../engine/nudge.ts";
import { deliveriesOf, eventually, mailTo, settled } from "../testing/mail.ts";
import { send, verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";
import { sweep } from "./sweep.ts";

async function listen(team, as) {
  const headers = { upgrade: "websocket", origin: "http://localhost", cookie: as.cookie };
  const { webSocket } = await exports.default.fetch(`http://localhost/api/v1/organizations/${team.slug}/live`, {
    headers,
  });
  const heard = { messages: [], closeCode: undefined };
  webSocket.addEventListener("message", ({ data }) => heard.messages.push(data));
  webSocket.addEventListener("close", ({ code }) => Object.assign(heard, { closeCode: code }));
  webSocket.accept();
  onTestFinished(() => heard.closeCode ?? webSocket.close());
  return heard;
}

test("a live connection takes our origin, a session and membership", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  const open = async (as, headers) =>
    verdict(await team.rest(as, "GET", "/live", undefined, { headers: { upgrade: "websocket", ...headers } }));
  expect(await open(undefined)).toBe("401 UNAUTHORIZED");
  expect(await open(team.member, { origin: "https://elsewhere.example" })).toBe("403 INVALID_ORIGIN");
  expect(await open(team.member, { origin: null })).toBe("403 INVALID_ORIGIN");
  expect(await open(other.owner)).toBe("403 NOT_A_MEMBER");
  expect(await open(team.member, { upgrade: null })).toBe("400 BAD_REQUEST");
});

test("it says only that something changed, only in its organization, and survives hibernation", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  const [near, far] = [await listen(team, team.member), await listen(other, other.member)];
  await evictDurableObject(env.FOLLOWER.getByName(team.id));
  await team.changeRole(team.owner, team.admin, "member");
  await eventually(() => near.messages).toEqual(["changed", "notices"]);
  expect(far.messages).toEqual([]);
});

test("it closes when its holder is removed or signs out, and others stay open", async () => {
  const team = await makeTeam();
  const [owner, admin, member] = [
    await listen(team, team.owner),
    await listen(team, team.admin),
    await listen(team, team.member),
  ];
  await team.remove(team.member);
  await eventually(() => member.closeCode).toBe(4403);
  await settled(team);
  await send("/api/auth/sign-out", { as: team.admin, body: {} });
  await eventually(() => admin.closeCode).toBe(4401);
  expect(owner.closeCode).toBeUndefined();
});

test("nudges that wait together leave as one, and a later change sends another", async () => {
  const nudged = [];
  const bindings = { FOLLOWER: { getByName: () => ({ nudge: (id) => nudged.push(id) }) } };
  for (const id of ["a", "a", "b", "a"]) nudge(bindings, id);
  await eventually(() => nudged).toEqual(["b", "a"]);
  nudge(bindings, "a");
  await eventually(() => nudged).toEqual(["b", "a", "a"]);
});

const unreachable = () => {
  throw new Error("The follower cannot be reached.");
};

test("a change succeeds though its nudge is lost, and the sweep seals it and sends its mail", async () => {
  const team = await makeTeam();
  const response = await team.changeRole(team.owner, team.member, "admin", {
    env: { ...env, FOLLOWER: { getByName: unreachable } },
  });
  expect(response.body.changed).toBe(true);
  expect(await deliveriesOf(team)).toEqual([]);

  await eventually(() => sweep(env).then(() => mailTo(team.member))).toHaveLength(1);
  expect(await rows("select seq from audit_seal where organization_id = ?", team.id)).toHaveLength(4);
});

test("a follower that restarts goes on where it was, and nudging again repeats nothing", async () => {
  const team = await makeTeam();
  const follower = env.FOLLOWER.getByName(team.id);
  await team.changeRole(team.owner, team.member, "admin");
  await settled(team);
  await evictDurableObject(follower);
  await team.changeRole(team.owner, team.member, "member");
  await Promise.all([follower.nudge(team.id), follower.nudge(team.id), follower.seal(team.id)]);
  await settled(team);
  expect(await mailTo(team.member)).toHaveLength(2);
  expect((await team.call(team.owner, "audit.verify")).body).toMatchObject({ intact: true, sealedThrough: 5 });
});

test("requiring two factors closes the connections of those without", async () => {
  const team = await makeTeam({ owner: { role: "owner", twoFactor: true }, member: "member" });
  const [owner, member] = [await listen(team, team.owner), await listen(team, team.member)];
  await team.call(team.owner, "organization.update", { requireTwoFactor: true });
  await eventually(() => member.closeCode).toBe(4403);
  expect(owner.closeCode).toBeUndefined();
});
