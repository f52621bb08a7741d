import { expect, test } from "vitest";
import { isCommit, unfollowed, watching } from "../testing/d1.ts";
import { invite } from "../testing/invitations.ts";
import { rpc, send, verdict } from "../testing/requests.ts";
import { addDepartment } from "../testing/resources.ts";
import { makeTeam } from "../testing/team.ts";

/** The database answers the commit, and nothing after it. */
function downAfterCommit() {
  let isDown = false;
  return unfollowed(
    watching(async (call, send) => {
      if (isDown) throw new Error("Injected: down");
      const results = await send();
      isDown = isCommit(call);
      return results;
    }),
  );
}

const people = { owner: "owner", admin: { role: "admin", twoFactor: true }, guest: null };
const fresh = () => ({ name: "Fresh", slug: `fresh-${crypto.randomUUID().slice(0, 8)}` });

test.for([
  ["create", ({ owner }, options) => rpc("organization.create", fresh(), { as: owner, ...options })],
  [
    "update",
    (team, options) => team.call(team.owner, "organization.update", { ...fresh(), rolePolicy: "ranked" }, options),
  ],
  [
    "transferOwnership",
    (team, options) =>
      team.call(
        team.owner,
        "organization.transferOwnership",
        { userId: team.admin.userId, password: team.owner.password },
        options,
      ),
  ],
])("organization.%s answers with what it saved, without reading again", async ([, command]) => {
  const team = await makeTeam(people);
  await addDepartment(team);
  await team.call(team.admin, "requests.create", { role: "member", reason: "Less" });
  const answer = await command(team, downAfterCommit());
  expect(verdict(answer)).toBe("200");
  const { body: stored } = await rpc("organization.get", { organizationId: answer.body.id }, { as: team.owner });
  // A write answers with the revision that it loaded, which only says that something may have changed.
  expect(answer.body).toEqual({ ...stored, revision: expect.any(String) });
});

test.for([
  ["create", () => fresh(), { name: "Fresh", members: [{ role: "owner", user: { name: "owner" } }] }],
  [
    "update",
    ({ id }) => ({ organizationId: id, data: { name: "Fresh", metadata: { a: 1 } } }),
    { name: "Fresh", metadata: { a: 1 } },
  ],
  [
    "accept-invitation",
    async (team) => ({ invitationId: await invite(team, team.owner, team.guest) }),
    { member: { role: "member" } },
  ],
])("so does Better Auth's %s", async ([route, body, expected]) => {
  const team = await makeTeam(people);
  const as = route === "accept-invitation" ? team.guest : team.owner;
  const answer = await send(`/api/auth/organization/${route}`, { as, body: await body(team), ...downAfterCommit() });
  expect(answer.body).toMatchObject(expected);
});

/** The commit lands, but its reply and the next `more` are lost. */
function losingReplies(more) {
  let toLose = 0;
  return watching(async (call, send) => {
    const results = await send();
    if (isCommit(call)) toLose = 1 + more;
    if (toLose-- > 0) throw new Error("Injected: reply lost");
    return results;
  });
}

test("a commit whose reply is lost is looked for more than once", async () => {
  const team = await makeTeam();
  expect(verdict(await team.changeRole(team.owner, team.member, "admin", losingReplies(2)))).toBe("200");
});

test("deleting an account that leaves no entry is answered as done although the reply is lost", async () => {
  const { guest } = await makeTeam(people);
  expect(verdict(await send("/api/auth/delete-user", { as: guest, body: {}, ...losingReplies(0) }))).toBe("200");
});
