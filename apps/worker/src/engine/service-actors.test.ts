import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { invite } from "../domain/invitation/invite.ts";
import { changeRole, changeRoleOrOwner } from "../domain/member/change-role.ts";
import { leave } from "../domain/member/leave.ts";
import { removeMember } from "../domain/member/remove.ts";
import { createRole } from "../domain/role/create.ts";
import { colliding } from "../testing/d1.ts";
import { accept } from "../testing/invitations.ts";
import { verdict } from "../testing/requests.ts";
import { makeTeam } from "../testing/team.ts";
import { serviceCall } from "./call.ts";

const as = (kind) => serviceCall(env, { kind, ...(kind === "operator" && { person: operator }) });
const operator = { userId: "operator-id", name: "Ola", email: "ola@example.com" };
const outcome = (promise) =>
  promise.then(
    () => "done",
    ({ code }) => code,
  );
const about = (team, { userId }) => ({ organizationId: team.id, userId });

test.for([
  ["product", "done", "done", "done"],
  ["operator", "done", "done", "done"],
  ["scim", "done", "done", "FORBIDDEN"],
  ["sso", "FORBIDDEN", "FORBIDDEN", "FORBIDDEN"],
  ["system", "FORBIDDEN", "FORBIDDEN", "FORBIDDEN"],
])("%s is judged by the same rules as a person, and its entries say who it was", async ([kind, ...expected]) => {
  const team = await makeTeam(undefined, { switchedOn: ["billing"] });
  expect([
    await outcome(changeRole(as(kind), { ...about(team, team.member), role: "admin" })),
    await outcome(changeRole(as(kind), { ...about(team, team.admin), role: "billing" })),
    await outcome(createRole(as(kind), { organizationId: team.slug, label: "Clerk", permissions: [] })),
  ]).toEqual(expected);
  const { items } = (await team.call(team.owner, "audit.list", { limit: 3 })).body;
  expect(items.reverse()).toMatchObject(
    expected.map((each) => ({
      via: kind,
      actor: kind === "operator" ? operator : null,
      outcome: each === "done" ? "success" : "denied",
    })),
  );
});

test("a service never leaves an organization without an owner, and the billing contact moves to one who remains", async () => {
  const team = await makeTeam({ first: "owner", second: "owner" });
  expect(await outcome(changeRoleOrOwner(as("product"), { ...about(team, team.first), role: "member" }))).toBe("done");
  expect((await team.call(team.second, "organization.get")).body.billingContact.userId).toBe(team.second.userId);
  expect(await outcome(changeRoleOrOwner(as("product"), { ...about(team, team.second), role: "admin" }))).toBe(
    "LAST_OWNER",
  );
  expect(await outcome(removeMember(as("product"), about(team, team.second)))).toBe("LAST_OWNER");
});

test("of two owners whom a service removes at once, one stays", async () => {
  const team = await makeTeam({ first: "owner", second: "owner" });
  const call = serviceCall(colliding(2).env, { kind: "product" });
  const outcomes = await Promise.all(
    [team.first, team.second].map((owner) => outcome(removeMember(call, about(team, owner)))),
  );
  expect(outcomes.sort()).toEqual(["LAST_OWNER", "done"]);
});

test("an invitation from a service outlasts a stricter role policy", async () => {
  const team = await makeTeam({ owner: "owner", pat: null, sam: null });
  const send = async (kind, { email }) =>
    (await invite(as(kind), { organizationId: team.id, emails: [email], role: "member" })).invitations[0].id;
  const [byProduct, byDirectory] = [await send("product", team.pat), await send("scim", team.sam)];
  await team.call(team.owner, "organization.update", { rolePolicy: "owners" });
  expect(verdict(await accept(team.pat, byProduct))).toBe("200");
  expect(verdict(await accept(team.sam, byDirectory))).toBe("200");
});

test("a service has no membership of its own, and finds no organization that is not there", async () => {
  const team = await makeTeam();
  expect(await outcome(leave(as("product"), { organizationId: team.id }))).toBe("FORBIDDEN");
  expect(await outcome(leave(as("product"), { organizationId: "nowhere" }))).toBe("ORGANIZATION_NOT_FOUND");
});
