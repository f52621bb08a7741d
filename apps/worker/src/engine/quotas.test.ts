import { defaultQuotas } from "@repo/policy";
import { expect, onTestFinished, test } from "vitest";
import { beforeCommit, isCommit, skipNotices, unfollowed, watching } from "../testing/d1.ts";
import { purge } from "../testing/deletion.ts";
import { keyOf } from "../testing/integrations.ts";
import { invite, stateOf } from "../testing/invitations.ts";
import { productKey, withQuotas } from "../testing/product.ts";
import { rpc, verdict } from "../testing/requests.ts";
import { addTreasury, grant, treasury } from "../testing/resources.ts";
import { auditor, makeTeam, rows, snapshot } from "../testing/team.ts";

const addresses = (count) => Array.from({ length: count }, () => `${crypto.randomUUID()}@example.com`);
const quietly = (quotas) => unfollowed(withQuotas(quotas));
const inviteMany = (team, as, count, options) =>
  team.call(as, "invitations.create", { emails: addresses(count), role: "member" }, options);

async function quietTeam(...settings) {
  const team = await makeTeam(...settings);
  onTestFinished(() => skipNotices(team));
  return team;
}

test("a person creates only so many organizations, even at once, and deleting one frees nothing", async () => {
  const { owner } = await quietTeam();
  const options = { as: owner, ...withQuotas({ organizationsPerPerson: 2 }) };
  const create = () =>
    rpc("organization.create", { name: "New", slug: `q-${crypto.randomUUID().slice(0, 8)}` }, options);
  const answers = await Promise.all([1, 2, 3, 4].map(create));
  expect(answers.map(verdict).sort()).toEqual(["200", "200", "400 LIMIT_EXCEEDED", "400 LIMIT_EXCEEDED"]);

  const { id } = answers.find(({ status }) => status === 200).body;
  await rpc("organization.delete", { organizationId: id }, options);
  expect((await create()).body).toMatchObject({
    message: expect.stringMatching(/2 organizations.*limits\.organizationsPerPerson/),
    data: { quota: "organizationsPerPerson", limit: 2 },
  });
  await purge({ id });
  expect(verdict(await create())).toBe("200");
});

test("open invitations are limited by organization, and those sent in a day by person", async () => {
  const team = await quietTeam();
  const options = quietly({ openInvitations: 3, invitationsPerDay: 4 });
  const { items } = (await inviteMany(team, team.admin, 3, options)).body;
  const before = await snapshot(team);
  expect((await inviteMany(team, team.owner, 1, options)).body.data.quota).toBe("openInvitations");
  expect(await snapshot(team)).toEqual(before);

  const resend = () => team.call(team.admin, "invitations.resend", { invitationId: items[0].id }, options);
  expect([verdict(await resend()), (await resend()).body.data.quota]).toEqual(["200", "invitationsPerDay"]);
  await team.call(team.admin, "invitations.cancel", { invitationId: items[1].id }, options);
  expect([
    verdict(await inviteMany(team, team.admin, 1, options)),
    verdict(await inviteMany(team, team.owner, 1, options)),
  ]).toEqual(["400 LIMIT_EXCEEDED", "200"]);
  await rows("update attempt_count set resets_at = ? where key like ?", Date.now(), `%${team.admin.userId}`);
  expect(verdict(await resend())).toBe("200");
});

test("resources are limited", async () => {
  const team = await quietTeam();
  const add = (name) =>
    team.rest(team.owner, "POST", "/resources", { kind: "project", name }, quietly({ resources: 1 }));
  expect([(await add("One")).body.name, (await add("Two")).body.data.quota]).toEqual(["One", "resources"]);
});

test("with the day's changes spent, nothing can be given, and everything can be taken away", async () => {
  const team = await quietTeam(
    { owner: "owner", admin: "admin", ann: "admin", member: "member" },
    { customRoles: [auditor] },
  );
  const key = await keyOf(team, team.admin);
  await addTreasury(team);
  await grant(team, team.member, "clerk");
  const invitationId = await invite(team, team.owner, { email: "pat@example.com" });
  const ask = async (method, path, body, as = team.owner) =>
    (await team.rest(as, method, path, body, quietly({ changesPerDay: 1 }))).status;
  const [member, admin] = [team.member, team.admin].map(({ userId }) => `/members/${userId}`);

  expect([await ask("PATCH", `${member}/role`, { role: "admin" }), await ask("PATCH", "", { name: "Other" })]).toEqual([
    400, 400,
  ]);
  expect(await ask("PATCH", "", { name: "By the product" }, productKey)).toBe(200);
  const takings = [
    await ask("DELETE", `/invitations/${invitationId}`),
    await ask("DELETE", `/api-keys/${key.id}`),
    await ask("PUT", "/modules/treasury", { ...treasury, roles: treasury.roles.slice(0, 1) }),
    await ask("DELETE", `${member}/module-roles/treasury`),
    await ask("PATCH", "/roles/auditor", { permissions: [] }),
    await ask("PATCH", `${admin}/role`, { role: "member" }),
    await ask("POST", "/role-changes", { userIds: [team.ann.userId], role: "member" }),
    await ask("PATCH", member, { suspended: true }),
    await ask("DELETE", member),
    await ask("PATCH", "", { rolePolicy: "owners" }),
    await ask("DELETE", ""),
  ];
  expect(takings.map((status) => status < 300)).toEqual(Array(takings.length).fill(true));
});

test("a change that tightens one thing and loosens another is not free", async () => {
  const team = await quietTeam(undefined, { rolePolicy: "owners", customRoles: [auditor] });
  const ask = async (path, body) =>
    (await team.rest(team.owner, "PATCH", path, body, quietly({ changesPerDay: 0 }))).status;
  expect(await ask("", { requireApproval: true, rolePolicy: "admins" })).toBe(400);
  expect(await ask("/roles/auditor", { active: false, permissions: ["resource:read"] })).toBe(400);
});

test("a large change counts by its size", async () => {
  const team = await quietTeam();
  const roles = [
    {
      key: "all",
      name: "All",
      actions: Array.from({ length: 100 }, (_, index) => `action-${index}-${"x".repeat(40)}`),
    },
  ];
  const answer = await team.rest(
    team.owner,
    "PUT",
    "/modules/big",
    { name: "Big", roles },
    quietly({ changesPerDay: 4 }),
  );
  expect(answer.body.data.quota).toBe("changesPerDay");
});

test("an import past a quota says so line by line, and still demotes", async () => {
  const team = await quietTeam();
  const file = new File(
    [`Email,Role\none@example.com,Member\ntwo@example.com,Member\n${team.admin.email},Member`],
    "people.csv",
  );
  const { body } = await team.call(team.owner, "imports.run", { file }, quietly({ openInvitations: 1 }));
  expect(body.rows.map(({ action, code }) => code ?? action)).toEqual(["LIMIT_EXCEEDED", "LIMIT_EXCEEDED", "change"]);
  expect([body.rows[0].reason, (await team.stored(team.admin)).role]).toEqual([
    expect.stringContaining("openInvitations"),
    "member",
  ]);
});

async function withInvitations(count) {
  const team = await quietTeam();
  await rows(
    `with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < ?)
     insert into invitation (id, organization_id, email, role, status, inviter_id, expires_at, created_at)
     select printf('%s%012d', ?, n), ?, printf('%d@%s.example.com', n, ?), 'member', 'pending', ?, ?, 0 from numbers`,
    ...[count, crypto.randomUUID().slice(0, 24), team.id, team.slug, team.admin.userId, Date.now() + 86_400_000],
  );
  return team;
}

const takeAway = {
  demoted: (team, options) => team.changeRole(team.owner, team.admin, "member", options),
  suspended: (team, options) =>
    team.call(team.owner, "members.update", { userId: team.admin.userId, suspended: true }, options),
  removed: (team, options) => team.call(team.owner, "members.remove", { userId: team.admin.userId }, options),
};
const openOf = (team) =>
  rows("select id from invitation where organization_id = ? and status = 'pending' limit 1", team.id);

test.for(["demoted", "suspended"])("an admin with the most invitations that the quotas allow is %s", async (how) => {
  const team = await withInvitations(defaultQuotas.openInvitations);
  expect(verdict(await inviteMany(team, team.admin, 1, unfollowed()))).toBe("400 LIMIT_EXCEEDED");
  expect([verdict(await takeAway[how](team, unfollowed())), await openOf(team)]).toEqual(["200", []]);
});

test("one with far more, from before there were quotas, is removed, and none of them can be accepted", async () => {
  const team = await withInvitations(55_000);
  expect(verdict(await takeAway.removed(team, unfollowed()))).toBe("200");
  expect(await stateOf((await openOf(team))[0].id)).toBe("cancelled");
});

test("an admin who invites someone before each commit of their demotion is demoted all the same", async () => {
  const team = await quietTeam();
  const invitations = [];
  const options = watching(async (call, send) => {
    if (isCommit(call)) {
      const { promise: isWaiting, resolve } = Promise.withResolvers();
      let loads = 0;
      // A second load shows that the invitation has had to wait.
      const watched = watching((own, sendOwn) => {
        if (!isCommit(own) && ++loads > 1) resolve();
        return sendOwn();
      });
      invitations.push(inviteMany(team, team.admin, 1, unfollowed(watched)));
      await Promise.race([invitations.at(-1), isWaiting]);
    }
    return send();
  });
  expect([verdict(await takeAway.demoted(team, unfollowed(options))), await openOf(team)]).toEqual(["200", []]);
  expect((await Promise.all(invitations)).map(verdict).at(-1)).toBe("403 FORBIDDEN");
});

test("a guard notices one row in place of another", async () => {
  const team = await quietTeam();
  const first = await keyOf(team, team.admin);
  const swap = beforeCommit(async () => {
    await team.rest(team.admin, "DELETE", `/api-keys/${first.id}`);
    await keyOf(team, team.admin);
  });
  await takeAway.removed(team, swap);
  expect(await rows("select 1 from api_key where organization_id = ?", team.id)).toEqual([]);
});
