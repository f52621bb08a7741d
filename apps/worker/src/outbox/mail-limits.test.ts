import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { countMail } from "../db/mail-count.ts";
import { runAll } from "../db/statements.ts";
import { unfollowed } from "../testing/d1.ts";
import {
  deliverAll,
  deliveriesOf,
  eventually,
  mailTo,
  recordOwed,
  sendDigests,
  settled,
  tryNow,
} from "../testing/mail.ts";
import { withQuotas } from "../testing/product.ts";
import { rpc, send, verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";

const people = { owner: "owner", admin: "admin", member: "member" };
const toggle = (team, turn, options) =>
  team.changeRole(team.owner, team.member, turn % 2 ? "member" : "viewer", options);
const makeQuietTeam = () => makeTeam(people, { switchedOn: ["viewer"] });
const addresses = (count) => Array.from({ length: count }, () => `${crypto.randomUUID()}@example.com`);

test("forty changes send another admin the first at once, and the rest in one digest", async () => {
  const team = await makeQuietTeam();
  for (let turn = 0; turn < 40; turn++) await toggle(team, turn);
  await settled(team);
  expect(await mailTo(team.admin)).toHaveLength(1);
  await sendDigests(team);
  const [digest, ...earlier] = await mailTo(team.admin);
  expect([digest.subject, earlier.length]).toEqual([expect.stringContaining("Further changes: 39"), 1]);
  expect(digest.text.match(/owner changed the role of member/g)).toHaveLength(20);
  expect(digest.text).toContain("not listed here: 19");
  expect(await mailTo(team.member)).toHaveLength(40);
});

test("digests come after a minute, ten, then sixty, and after a quiet hour mail goes at once again", async () => {
  const team = await makeQuietTeam();
  const waits = [];
  for (const [turn, minutesSinceLast] of [0, 0, 0, 0, 61].entries()) {
    await rows(
      "update delivery set due_at = ? where organization_id = ?",
      Date.now() - minutesSinceLast * 60_000,
      team.id,
    );
    await toggle(team, turn, unfollowed());
    const { kind, due_at } = (await recordOwed(team)).findLast(({ address }) => address === team.admin.email);
    waits.push([kind, Math.abs(Math.round((due_at - Date.now()) / 60_000))]);
  }
  expect(waits).toEqual([
    ["admin", 0],
    ["digest", 1],
    ["digest", 10],
    ["digest", 60],
    ["admin", 0],
  ]);
});

test("mail about others can be stopped from its header, by a POST alone", async () => {
  const team = await makeQuietTeam();
  await toggle(team, 0);
  await toggle(team, 1);
  await settled(team);
  const [[{ headers }], [personal]] = [await mailTo(team.admin), await mailTo(team.member)];
  expect([headers["List-Unsubscribe-Post"], personal.headers]).toEqual(["List-Unsubscribe=One-Click", {}]);
  const path = headers["List-Unsubscribe"].slice("<http://localhost".length, -1);
  const wantsMail = async ({ userId }) =>
    (await rows("select notice_mail from user where id = ?", userId))[0].notice_mail;
  const post = (to) => send(to, { body: "List-Unsubscribe=One-Click", headers: { origin: null } });

  expect((await send(path)).headers.get("location")).toContain("/unsubscribe?token=");
  expect(verdict(await post(path.replace(team.admin.userId, team.owner.userId)))).toBe("400 INVALID_TOKEN");
  expect([await wantsMail(team.admin), await wantsMail(team.owner)]).toEqual([1, 1]);
  expect([verdict(await post(path)), await wantsMail(team.admin)]).toEqual(["200", 0]);
  await sendDigests(team);
  expect(await mailTo(team.admin)).toHaveLength(1);
});

test("a new, self-made organization's invitations are paced for its creator, and shown as waiting", async () => {
  const old = await makeTeam();
  const options = unfollowed(withQuotas({ newOrganizationInvitationsPerHour: 4 }));
  async function waitsIn(id, count) {
    await rpc(
      "invitations.create",
      { organizationId: id, emails: addresses(count), role: "member" },
      { as: old.owner, ...options },
    );
    await recordOwed({ id }, options);
    const { items } = (await rpc("invitations.list", { organizationId: id }, { as: old.owner })).body;
    return items
      .map(({ waitingUntil }) => (waitingUntil ? Math.round((Date.parse(waitingUntil) - Date.now()) / 60_000) : 0))
      .sort();
  }
  const create = async () =>
    (
      await rpc(
        "organization.create",
        { name: "New", slug: `n-${crypto.randomUUID().slice(0, 8)}` },
        { as: old.owner, ...options },
      )
    ).body.id;

  expect(await waitsIn(await create(), 6)).toEqual([0, 0, 0, 0, 15, 30]);
  expect(await waitsIn(await create(), 1)).toEqual([45]);
  expect(await waitsIn(old.id, 6)).toEqual(Array(6).fill(0));
  const grown = await create();
  await rows("update organization set created_at = created_at - 4 * 86400000 where id = ?", grown);
  expect(await waitsIn(grown, 2)).toEqual([0, 0]);
});

test("an invitation that waits is mailed once if it is resent, and not lost while its organization is deleted", async () => {
  const team = await makeTeam({ owner: "owner" });
  const [email] = addresses(1);
  const { items } = (
    await team.call(team.owner, "invitations.create", { emails: [email], role: "member" }, unfollowed())
  ).body;
  await team.call(team.owner, "invitations.resend", { invitationId: items[0].id }, unfollowed());
  const ids = (await recordOwed(team)).map(({ id }) => id);
  for (const procedure of ["organization.delete", "organization.restore"]) {
    await team.call(team.owner, procedure, {}, unfollowed());
    for (const id of ids) await tryNow(id);
    expect(await mailTo({ email })).toHaveLength(procedure.endsWith("delete") ? 0 : 1);
  }
});

async function sendInvitations(team, count, options) {
  await team.call(team.owner, "invitations.create", { emails: addresses(count), role: "member" }, unfollowed());
  await deliverAll(
    (await recordOwed(team)).map(({ id }) => id),
    options,
  );
  return (await deliveriesOf(team)).map(({ status, error, attempts }) => `${status} ${error} ${attempts}`).sort();
}

test("an organization past its share of the day's mail waits for tomorrow, and others do not", async () => {
  const [team, other] = [await makeTeam({ owner: "owner" }), await makeTeam({ owner: "owner" })];
  const options = withQuotas({ mailPerDay: 2e6, mailPercentPerOrganization: 0.0001 });
  expect(await sendInvitations(team, 3, options)).toEqual(["pending MAIL_QUOTA 0", "sent null 1", "sent null 1"]);
  expect(
    (await team.call(team.owner, "invitations.list")).body.items.filter(({ waitingUntil }) => waitingUntil),
  ).toHaveLength(1);
  expect(await sendInvitations(other, 1, options)).toEqual(["sent null 1"]);
});

test("when only the reserve is left, invitations wait and a reset link still goes", async () => {
  const team = await makeTeam({ owner: "owner" });
  await runAll(env.DB, [countMail(Array(100).fill(null))]);
  const [{ mails }] = await rows("select mails from mail_count where organization_id = '' order by day desc");
  const options = withQuotas({ mailPerDay: mails * 2, mailReservePercent: 50 });
  expect(await sendInvitations(team, 1, options)).toEqual(["pending MAIL_QUOTA 0"]);
  await send("/api/auth/request-password-reset", { body: { email: team.owner.email }, ...options });
  await eventually(() => mailTo(team.owner)).toHaveLength(1);
});
