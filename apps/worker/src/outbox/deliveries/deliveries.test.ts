import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import worker from "../../local/index.ts";
import { watching } from "../../testing/d1.ts";
import {
  deliver,
  deliverAll,
  deliveriesOf,
  eventually,
  failDelivery,
  mailTo,
  setOutage,
  settled,
} from "../../testing/mail.ts";
import { verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

/** A change whose mail has failed once and is waiting for its retry. */
async function duringOutage() {
  const team = await makeTeam({ owner: "owner", member: "member" });
  await setOutage(team.member, "E_DELIVERY_FAILED");
  expect((await team.changeRole(team.owner, team.member, "admin")).body.changed).toBe(true);
  await eventually(() => deliveriesOf(team)).toMatchObject([{ status: "pending", error: "E_DELIVERY_FAILED" }]);
  return { team, id: (await deliveriesOf(team))[0].id };
}

test("with mail failing the change succeeds, and the queue brings the message once mail works", async () => {
  const { team } = await duringOutage();
  await setOutage(team.member, null);
  await settled(team);
  expect(await mailTo(team.member)).toHaveLength(1);
});

test("waits grow, and several messages for one delivery send it once", async () => {
  const { team, id } = await duringOutage();
  expect(await deliver("rolecall-deliveries", id, 3)).toEqual({ delaySeconds: 45 });
  await setOutage(team.member, null);
  expect(await Promise.all([1, 2, 3].map(() => deliver("rolecall-deliveries", id)))).toEqual(["done", "done", "done"]);
  await deliver("rolecall-deliveries", id);
  await settled(team);
  expect(await mailTo(team.member)).toHaveLength(1);
});

test("in one batch each message has its own outcome", async () => {
  const [failing, mended] = [await duringOutage(), await duringOutage()];
  await setOutage(mended.team.member, null);
  const ids = [failing.id, mended.id, mended.id, "unknown"];
  expect(await deliverAll("rolecall-deliveries", ids, 2)).toEqual([{ delaySeconds: 15 }, "done", "done", "done"]);
  expect(await deliveriesOf(failing.team)).toMatchObject([{ status: "pending", claimed_until: 0 }]);
  expect(await deliveriesOf(mended.team)).toMatchObject([{ status: "sent" }]);
  expect([(await mailTo(failing.team.member)).length, (await mailTo(mended.team.member)).length]).toEqual([0, 1]);
  await setOutage(failing.team.member, null);
});

test("with D1 out of reach, every message of a batch comes again", async () => {
  const down = watching(() => Promise.reject(new Error("Network connection lost.")));
  expect(await deliverAll("rolecall-deliveries", ["a", "b"], 1, down)).toEqual(Array(2).fill({ delaySeconds: 5 }));
});

test("mail is given up at its ninth attempt", async () => {
  const { team, id } = await duringOutage();
  expect(await deliver("rolecall-deliveries", id, 9)).toBe("done");
  expect(await deliveriesOf(team)).toMatchObject([{ status: "failed" }]);
});

test("mail over the daily quota waits beyond its ninth attempt", async () => {
  const { team, id } = await duringOutage();
  await setOutage(team.member, "E_DAILY_LIMIT_EXCEEDED");
  expect(await deliver("rolecall-deliveries", id, 9)).toEqual({ delaySeconds: 32_805 });
  await setOutage(team.member, null);
});

test("the sweep sends a delivery whose queue message was lost", async () => {
  const team = await makeTeam();
  const { id } = await failDelivery(team);
  await rows("update delivery set status = 'pending', overdue_at = ? where id = ?", Date.now() - 1, id);
  await worker.scheduled({}, env);
  await settled(team);
  expect(await mailTo(team.member)).toHaveLength(1);
});

test("a dead letter is listed as failed, and Retry sends it", async () => {
  const { team, id } = await duringOutage();
  await deliver("rolecall-deliveries-dead", id);
  const failed = async () => (await team.call(team.owner, "deliveries.listFailed")).body.items;
  expect(await failed()).toMatchObject([
    { id, address: team.member.email, error: "E_DELIVERY_FAILED", entry: { seq: 3 } },
  ]);

  await setOutage(team.member, null);
  expect(verdict(await team.call(team.owner, "deliveries.retry", { deliveryId: id }))).toBe("200");
  await settled(team);
  expect([await failed(), (await mailTo(team.member)).length]).toEqual([[], 1]);
  expect(verdict(await team.call(team.owner, "deliveries.retry", { deliveryId: id }))).toBe("404 DELIVERY_NOT_FOUND");
});

test("failed deliveries are for their own organization's owners and admins", async () => {
  const [team, other] = [await makeTeam({ owner: "owner", member: "member", plain: "member" }), await makeTeam()];
  const { id: deliveryId, attempts } = await failDelivery(team);
  expect(attempts).toBe(1);
  expect(verdict(await team.call(team.plain, "deliveries.listFailed"))).toBe("403 FORBIDDEN");
  expect(verdict(await team.call(team.plain, "deliveries.retry", { deliveryId }))).toBe("403 FORBIDDEN");
  expect(verdict(await other.call(other.owner, "deliveries.retry", { deliveryId }))).toBe("404 DELIVERY_NOT_FOUND");
  expect((await other.call(other.owner, "deliveries.listFailed")).body.items).toEqual([]);
});

test("a retry does not tell someone who has stopped being an admin about others", async () => {
  const team = await makeTeam();
  await setOutage(team.admin, "E_RECIPIENT_SUPPRESSED");
  await team.changeRole(team.owner, team.member, "admin");
  await settled(team);
  await setOutage(team.admin, null);
  await team.changeRole(team.owner, team.admin, "member");
  const [{ id: deliveryId }] = (await team.call(team.owner, "deliveries.listFailed")).body.items;
  await team.call(team.owner, "deliveries.retry", { deliveryId });
  await settled(team);
  expect(await mailTo(team.admin)).toMatchObject([{ subject: expect.stringContaining("your role") }]);
});
