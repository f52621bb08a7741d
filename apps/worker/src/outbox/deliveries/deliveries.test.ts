import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import worker from "../../local/index.ts";
import { watching } from "../../testing/d1.ts";
import {
  deliverAll,
  deliveriesOf,
  eventually,
  failDelivery,
  mailTo,
  makeDue,
  setOutage,
  settled,
  tryNow,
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

const triedSince = (id, hours, attempts = 1) =>
  rows(
    "update delivery set first_tried_at = ?, attempts = ? where id = ?",
    Date.now() - hours * 3_600_000,
    attempts,
    id,
  );

test("a copy that comes early is dropped, and many consumers at once send a delivery once", async () => {
  const { team, id } = await duringOutage();
  await setOutage(team.member, null);
  await rows("update delivery set due_at = ? where id = ?", Date.now() + 60_000, id);
  expect([await deliverAll([id]), await mailTo(team.member)]).toEqual([["done"], []]);

  await makeDue(team);
  const answers = await Promise.all(Array.from({ length: 50 }, () => deliverAll([id, id])));
  expect(new Set(answers.flat())).toEqual(new Set(["done"]));
  await settled(team);
  expect(await mailTo(team.member)).toHaveLength(1);
});

test.for([
  [1, 1],
  [40, 12],
])("after %i hours the wait is up to %i, and it is D1's to keep", async ([age, hours]) => {
  const { team, id } = await duringOutage();
  await setOutage(team.member, "E_DAILY_LIMIT_EXCEEDED");
  await triedSince(id, age, 9);
  expect(await tryNow(id)).toBe("done");
  const [{ status, due_at, overdue_at }] = await deliveriesOf(team);
  expect([status, overdue_at]).toEqual(["pending", due_at]);
  expect((due_at - Date.now()) / 3_600_000 / hours).toSatisfy((share) => share > 0.7 && share < 1.01);
});

test("in one batch each message has its own outcome", async () => {
  const [failing, mended] = [await duringOutage(), await duringOutage()];
  await setOutage(mended.team.member, null);
  const ids = [failing.id, mended.id, mended.id, "unknown"];
  await Promise.all([failing.team, mended.team].map(makeDue));
  expect(await deliverAll(ids)).toEqual([{ delaySeconds: expect.any(Number) }, "done", "done", "done"]);
  expect(await deliveriesOf(failing.team)).toMatchObject([{ status: "pending", claimed_until: 0 }]);
  expect(await deliveriesOf(mended.team)).toMatchObject([{ status: "sent" }]);
  expect([(await mailTo(failing.team.member)).length, (await mailTo(mended.team.member)).length]).toEqual([0, 1]);
  await setOutage(failing.team.member, null);
});

test("with D1 out of reach, every message of a batch comes again", async () => {
  const down = watching(() => Promise.reject(new Error("Network connection lost.")));
  expect(await deliverAll(["a", "b"], down)).toEqual(Array(2).fill({ delaySeconds: expect.any(Number) }));
});

test("mail is given up after four and a half hours, listed as failed, and Retry sends it", async () => {
  const { team, id } = await duringOutage();
  await triedSince(id, 5, 9);
  await tryNow(id);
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

test("the sweep sends a delivery whose queue message was lost", async () => {
  const team = await makeTeam();
  const { id } = await failDelivery(team);
  await rows("update delivery set status = 'pending', overdue_at = ? where id = ?", Date.now() - 1, id);
  await worker.scheduled({}, env);
  await settled(team);
  expect(await mailTo(team.member)).toHaveLength(1);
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
