import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { tablesDeleted } from "../../db/ownership.ts";
import { purgeDeletedOrganizations } from "../../outbox/purge.ts";
import { skipNotices, unfollowed, watching } from "../../testing/d1.ts";
import { deletedDaysAgo, purge } from "../../testing/deletion.ts";
import { keyOf } from "../../testing/integrations.ts";
import { accept, invite } from "../../testing/invitations.ts";
import { mailTo, sendDigests, settled } from "../../testing/mail.ts";
import { productKey, setTerms } from "../../testing/product.ts";
import { rpc, send, verdict } from "../../testing/requests.ts";
import { makeTeam, snapshot } from "../../testing/team.ts";

const people = { owner: "owner", admin: "admin", member: { role: "member", department: "Sales" }, guest: null };
const remove = (team, as = team.owner, options) => team.rest(as, "DELETE", "", undefined, options);
const restore = (team, as = team.owner) => team.rest(as, "POST", "/restore");
const restorable = async (as) => (await send("/api/v1/deleted-organizations", { as })).body.items.map(({ id }) => id);
const deleteAccount = (as) => send("/api/auth/delete-user", { as, body: { password: as.password } });

test("while it is deleted nothing leads to it, and an owner gets it back as it was", async () => {
  const team = await makeTeam(people);
  const [invitationId, key] = [await invite(team, team.admin, team.guest), await keyOf(team, team.owner)];
  await send("/api/auth/organization/set-active", { as: team.member, body: { organizationId: team.id } });
  const members = await team.members();
  // An invitation's mail that is still owed would wait for the restoration.
  await settled(team);
  expect(verdict(await remove(team, key))).toBe("204");

  expect((await send("/api/v1/me", { as: team.member })).body.organizations).toEqual([]);
  expect((await send("/api/auth/organization/list", { as: team.member })).body).toEqual([]);
  expect((await send("/api/auth/get-session", { as: team.member })).body.session.activeOrganizationId).toBe(null);
  expect((await rpc("invitations.listReceived", undefined, { as: team.guest })).body.items).toEqual([]);
  expect(verdict(await send("/api/v1/me", { as: key }))).toBe("401 UNAUTHORIZED");
  expect(verdict(await team.rest(productKey, "GET", "/members"))).toBe("404 ORGANIZATION_NOT_FOUND");
  expect([await restorable(team.owner), await restorable(team.admin)]).toEqual([[team.id], []]);
  await settled(team);
  expect((await mailTo(team.owner))[0].text).toContain("can restore it");

  expect([verdict(await restore(team, team.admin)), verdict(await restore(team, team.guest))]).toEqual([
    "403 FORBIDDEN",
    "403 NOT_A_MEMBER",
  ]);
  expect((await Promise.all([restore(team), restore(team)])).map(verdict)).toEqual(["200", "200"]);
  expect((await team.entries()).filter(({ action }) => action === "organization.restored")).toHaveLength(1);
  expect([await team.members(), await restorable(team.owner)]).toEqual([members, []]);
  expect([verdict(await team.rest(key, "GET", "/members")), verdict(await accept(team.guest, invitationId))]).toEqual([
    "200",
    "200",
  ]);
});

test("deleting reads the same few rows at any size, and the purge goes in pieces after 30 days", async () => {
  const team = await makeTeam(people, { fill: 2500 });
  await skipNotices(team);
  const metas = [];
  const metered = unfollowed(
    watching(async (_call, send) => {
      const results = await send();
      metas.push(...[results].flat().map(({ meta }) => meta));
      return results;
    }),
  );
  await remove(team, team.owner, metered);
  expect(metas.reduce((sum, { rows_read }) => sum + rows_read, 0)).toBeLessThan(200);

  await deletedDaysAgo(team, 29.9);
  await purgeDeletedOrganizations(env);
  expect([(await team.members()).length, await restorable(team.owner)]).toEqual([2503, [team.id]]);
  await deletedDaysAgo(team, 30.01);
  expect([verdict(await restore(team)), await restorable(team.owner)]).toEqual(["409 NOT_RESTORABLE", []]);

  await purge(team, metered);
  // Each member's row also changes eight totals.
  expect(Math.max(...metas.map(({ changes }) => changes))).toBeLessThanOrEqual(9000);
  const [, ...tables] = await snapshot(team);
  expect(tables.map(({ length }) => length)).toEqual([...tablesDeleted("withOrganization").map(() => 0), 2504]);
  expect(verdict(await restore(team))).toBe("403 NOT_A_MEMBER");
  await skipNotices(team);
});

test("its people can delete their accounts meanwhile, which the restored trail shows and nobody is mailed about", async () => {
  const team = await makeTeam({ owner: "owner", second: "owner", member: "member" });
  await remove(team);
  expect([verdict(await deleteAccount(team.member)), verdict(await deleteAccount(team.owner))]).toEqual(["200", "200"]);
  await sendDigests(team);
  expect(await mailTo(team.second)).toHaveLength(1);

  expect((await restore(team, team.second)).body.billingContact.userId).toBe(team.second.userId);
  const replayed = (await team.rest(team.second, "GET", "/audit/members?at=2099-01-01")).body.items;
  expect(replayed.map(({ userId }) => userId)).toEqual([team.second.userId]);
});

test("the product can restore it too, but not with no owner, nor beside another of the same customer", async () => {
  const [team, successor] = [await makeTeam(), await makeTeam()];
  await setTerms(team, { externalId: team.id });
  await remove(team, productKey);
  await setTerms(successor, { externalId: team.id });
  expect(verdict(await restore(team, productKey))).toBe("409 EXTERNAL_ID_TAKEN");
  await setTerms(successor, { externalId: null });
  expect(verdict(await restore(team, productKey))).toBe("200");
  await remove(team);
  await deleteAccount(team.owner);
  expect(verdict(await restore(team, productKey))).toBe("409 NOT_RESTORABLE");
});
