import { expect, test } from "vitest";
import { inMinutes } from "../../testing/clock.ts";
import { verdict } from "../../testing/requests.ts";
import { auditor, makeTeam } from "../../testing/team.ts";

const customRoles = [
  auditor,
  { key: "payer", label: "Payer", permissions: ["billing:manage"] },
  { key: "bare", label: "Bare", permissions: [] },
];

async function withOpenRequest(role, term) {
  const team = await makeTeam({ owner: "owner", pat: role }, { customRoles, switchedOn: ["viewer", "billing"] });
  const change = (input) => team.call(team.owner, "organization.updateRole", { memberId: team.pat.memberId, ...input });
  if (term) await change(term);
  expect(verdict(await team.call(team.pat, "requests.create", { role: "admin", reason: "Please" }))).toBe("200");
  return { ...team, change };
}

test.for([
  ["payer", undefined, { role: "member" }],
  ["billing", undefined, { role: "member" }],
  ["billing", undefined, { role: "payer" }],
  ["member", undefined, { role: "bare" }],
  ["viewer", undefined, { role: "bare" }],
  ["billing", undefined, { role: "member", until: inMinutes(60) }],
  ["member", { role: "admin", until: inMinutes(120) }, { role: "admin", until: inMinutes(60) }],
  ["auditor", { role: "bare", until: inMinutes(120) }, { role: "bare" }],
])("an open request does not keep %s (%j) from %j, and is cancelled", async ([role, term, change]) => {
  const team = await withOpenRequest(role, term);
  expect((await team.change(change)).body.changed).toBe(true);
  expect((await team.entries()).at(-1).action).toBe("request.cancelled");
});

test.for([
  ["member", undefined, { role: "billing" }],
  ["member", undefined, { role: "auditor" }],
  ["bare", undefined, { role: "member" }],
  ["member", { role: "admin", until: inMinutes(60) }, { role: "admin", until: inMinutes(120) }],
])("it does keep %s (%j) from gaining by %j", async ([role, term, change]) => {
  const team = await withOpenRequest(role, term);
  expect(verdict(await team.change(change))).toBe("409 REQUEST_PENDING");
});

test("a role is deleted although its holder has asked to keep it, and the request is closed once", async () => {
  const team = await makeTeam({ owner: "owner", pat: "member" }, { customRoles });
  await team.call(team.owner, "organization.updateRole", {
    memberId: team.pat.memberId,
    role: "auditor",
    until: inMinutes(60),
  });
  await team.call(team.pat, "requests.create", { role: "auditor", reason: "For good" });
  expect(verdict(await team.call(team.owner, "roles.delete", { key: "auditor", replacement: "member" }))).toBe("200");
  const actions = (await team.entries()).slice(2).map(({ action }) => action);
  expect(actions).toEqual(["role.deleted", "team.role.changed", "request.cancelled"]);
});

test("a demotion that would bring Admin back sooner needs approval, and so waits for the open request", async () => {
  const team = await makeTeam({ owner: "owner", admin: "admin", pat: "admin" }, { switchedOn: ["viewer"] });
  const change = (as, role, until) =>
    team.call(as, "organization.updateRole", { memberId: team.pat.memberId, role, until });
  await team.call(team.owner, "organization.update", { requireApproval: true });
  await change(team.owner, "member", inMinutes(120));
  await team.call(team.pat, "requests.create", { role: "admin", reason: "Please" });
  expect(verdict(await change(team.admin, "viewer", inMinutes(60)))).toBe("409 REQUEST_PENDING");
});
