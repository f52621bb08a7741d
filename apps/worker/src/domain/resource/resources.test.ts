import { expect, test } from "vitest";
import { auth } from "../../testing/accounts.ts";
import { beforeCommit, colliding } from "../../testing/d1.ts";
import { purge } from "../../testing/deletion.ts";
import { verdict } from "../../testing/requests.ts";
import { addResource, addTreasury, ask, assign, grant } from "../../testing/resources.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const holders = async (team, id) =>
  (await team.rest(team.owner, "GET", `/resources/${id}/assignments`)).body.items.map(({ userId, status }) => [
    userId,
    status,
  ]);
const patch = (team, id, body, options) => team.rest(team.owner, "PATCH", `/resources/${id}`, body, options);

test("of 20 simultaneous claims on the last seat, one succeeds", async () => {
  const claimants = Array.from({ length: 20 }, (_, n) => `p${n}`);
  const team = await makeTeam({ owner: "owner", ...Object.fromEntries(claimants.map((name) => [name, "member"])) });
  const id = await addResource(team, { kind: "license", seats: 2 }, team.owner);
  const together = colliding(20);
  const answers = await Promise.all(claimants.map((name) => assign(team, id, team[name], undefined, together)));
  expect(answers.map(verdict).sort()).toEqual(["200", ...Array(19).fill("409 NO_SEATS")]);
  expect(await holders(team, id)).toHaveLength(2);
  expect(verdict(await assign(team, id, team.owner))).toBe("200");
  await expect(rows("update resource set seats = 1 where id = ?", id)).rejects.toThrow("within_seats");
});

test("seats cannot go below those in use, even one taken meanwhile, and only a license has them", async () => {
  const team = await makeTeam();
  const id = await addResource(team, { kind: "license", seats: 5 }, team.admin);
  expect(
    verdict(
      await patch(
        team,
        id,
        { seats: 1 },
        beforeCommit(() => assign(team, id, team.member)),
      ),
    ),
  ).toBe("409 SEATS_IN_USE");
  expect((await patch(team, id, { seats: 1, adminOnly: true })).body).toMatchObject({ seats: 1, adminOnly: true });
  expect(await holders(team, id)).toEqual([[team.admin.userId, "active"]]);
  expect(verdict(await team.rest(team.owner, "POST", "/resources", { kind: "vault", name: "x", seats: 1 }))).toBe(
    "400 SEATS_NOT_ALLOWED",
  );
  expect(verdict(await patch(team, await addResource(team), { seats: 1 }))).toBe("400 SEATS_NOT_ALLOWED");
});

test("a demotion drops admin-only assignments, one made meanwhile included, and keeps the rest", async () => {
  const team = await makeTeam(undefined, { switchedOn: ["viewer"] });
  const [plain, vault] = [
    await addResource(team, {}, team.admin),
    await addResource(team, { kind: "vault", adminOnly: true }),
  ];
  expect(verdict(await assign(team, vault, team.member))).toBe("409 ADMIN_ONLY");

  await team.changeRole(
    team.owner,
    team.admin,
    "viewer",
    beforeCommit(() => assign(team, vault, team.admin)),
  );

  const [changed, dropped] = (await team.entries()).slice(-2);
  expect(dropped).toMatchObject({
    action: "resource.unassigned",
    commit_id: changed.commit_id,
    before: { resourceId: vault },
  });
  expect([await holders(team, vault), await holders(team, plain)]).toEqual([[], [[team.admin.userId, "active"]]]);
  expect(await ask(team, team.admin, "resource:use", plain)).toBe("not_granted");
});

test.for([
  ["removal", (team) => team.remove(team.member)],
  ["leaving", (team) => team.call(team.member, "organization.leave")],
  ["deleting the account", (team) => auth("delete-user", {}, team.member)],
])(
  "%s frees seats, drops module roles and cancels pending training, each audited; completed training stays",
  async ([, exit]) => {
    const team = await makeTeam();
    const { member } = team;
    const license = await addResource(team, { kind: "license", seats: 1 }, member);
    const [pending, done] = [
      await addResource(team, { kind: "training" }, member),
      await addResource(team, { kind: "training" }, member),
    ];
    await assign(team, done, member, { status: "completed" });
    await addTreasury(team);
    await grant(team, member, "clerk");
    const { length: earlier } = await team.entries();

    await exit(team);

    expect(
      (await team.entries())
        .slice(earlier + 1)
        .map(({ action }) => action)
        .sort(),
    ).toEqual(["module.role.revoked", "resource.unassigned", "training.cancelled"]);
    expect([await holders(team, pending), await holders(team, done)]).toEqual([
      [[member.userId, "cancelled"]],
      [[member.userId, "completed"]],
    ]);
    expect(await rows("select * from module_grant where user_id = ?", member.userId)).toEqual([]);
    expect(verdict(await assign(team, license, team.admin))).toBe("200");
  },
);

test("training is pending, then cancelled or completed, and completed stays", async () => {
  const team = await makeTeam();
  const id = await addResource(team, { kind: "training" });
  const unassign = () => team.rest(team.owner, "DELETE", `/resources/${id}/assignments/${team.member.userId}`);
  expect((await assign(team, id, team.member)).body.status).toBe("pending");
  await unassign();
  expect(await ask(team, team.member, "resource:use", id)).toBe("not_assigned");
  expect((await assign(team, id, team.member)).body.status).toBe("pending");
  expect((await assign(team, id, team.member, { status: "completed" })).body.status).toBe("completed");
  expect((await assign(team, id, team.member)).body.status).toBe("completed");
  expect(verdict(await unassign())).toBe("409 TRAINING_COMPLETED");
  expect(verdict(await assign(team, await addResource(team), team.member, { status: "completed" }))).toBe(
    "400 NOT_TRAINING",
  );
});

test("a member sees their own assignments, and not another's", async () => {
  const team = await makeTeam();
  const [mine] = [
    await addResource(team, { name: "Étoile" }, team.member),
    await addResource(team, { kind: "vault", name: "Keys" }, team.admin),
  ];
  const names = async (query) =>
    (await team.rest(team.member, "GET", `/resources?${query}`)).body.items.map(
      ({ name, ownStatus }) => `${name} ${ownStatus}`,
    );
  expect(await names("")).toEqual(["Étoile active", "Keys null"]);
  expect([await names("assignedTo=me"), await names("search=etoile"), await names("kind=vault")]).toEqual([
    ["Étoile active"],
    ["Étoile active"],
    ["Keys null"],
  ]);
  const assignmentsOf = async ({ userId }) =>
    (await team.rest(team.member, "GET", `/members/${userId}`)).body.assignments;
  expect(await assignmentsOf(team.member)).toEqual([
    { resourceId: mine, kind: "project", name: "Étoile", status: "active" },
  ]);
  expect(await assignmentsOf(team.admin)).toBeNull();
});

test("another organization's resource is not found, on every route", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  const id = await addResource(other, {}, other.member);
  const one = `/assignments/${team.member.userId}`;
  for (const [method, path] of [
    ["GET", ""],
    ["PATCH", ""],
    ["DELETE", ""],
    ["GET", "/assignments"],
    ["PUT", one],
    ["DELETE", one],
  ]) {
    expect(verdict(await team.rest(team.owner, method, `/resources/${id}${path}`))).toBe("404 RESOURCE_NOT_FOUND");
  }
  expect(verdict(await assign(other, id, team.member))).toBe("404 MEMBER_NOT_FOUND");
});

test("purging an organization takes its resources and modules with it", async () => {
  const team = await makeTeam();
  await addTreasury(team);
  await grant(team, team.member, "clerk", [await addResource(team, {}, team.member)]);
  expect(verdict(await team.rest(team.owner, "DELETE", ""))).toBe("204");
  await purge(team);
  expect(await rows("select * from resource where organization_id = ?", team.id)).toEqual([]);
});
