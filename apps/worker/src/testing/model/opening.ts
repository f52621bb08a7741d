import { vi } from "vitest";
import { inMinutes, stopClockAt } from "../clock.ts";
import { unfollowed } from "../d1.ts";
import { treasury } from "../resources.ts";
import { withScim } from "../scim.ts";
import { makeTeam } from "../team.ts";
import { personWith, withTokens } from "./population.ts";

const roles = ["owner", "owner", "admin", "admin", "admin", "member", "member", "member", "member", "member", null];

/** An organization with some of everything, made over HTTP so that the trail accounts for all of it. */
export async function openOrganization() {
  const made = await makeTeam(Object.fromEntries(roles.map((role, index) => [`person${index}`, personWith(role)])));
  const team = await withScim({ ...made, owner: made.person0 });
  const people = [];
  for (const [index, role] of roles.entries()) {
    people.push(await withTokens(team, team[`person${index}`], { hasKey: role === "owner" || role === "admin" }));
  }
  async function asOwner(procedure, input) {
    const { status, text } = await team.call(people[0], procedure, input, unfollowed());
    if (status !== 200) throw new Error(`${procedure}: ${text}`);
  }

  await asOwner("modules.save", { key: "treasury", ...treasury });
  await asOwner("roles.update", { key: "viewer", active: true });
  await asOwner("roles.create", { label: "Auditor", permissions: ["audit:read"] });
  await asOwner("roles.create", { label: "Treasurer", permissions: ["billing:read", "billing:manage"] });
  await asOwner("resources.create", { kind: "project", name: "Atlas" });
  await asOwner("resources.create", { kind: "license", name: "Editor", seats: 2 });
  await asOwner("resources.create", { kind: "vault", name: "Keys", adminOnly: true });
  await asOwner("resources.create", { kind: "training", name: "Safety" });

  await asOwner("groups.create", { name: "Leads", role: "admin" });
  await asOwner("groups.create", { name: "Auditors", role: "auditor" });
  await team.push("Pushed", await team.provision(people[9]));

  // Two temporary admins, so that one can try to favour the other. One returns to a role that can be edited.
  const temporaryAdmins = [people[5].memberId, people[6].memberId];
  await asOwner("organization.updateRole", { memberId: temporaryAdmins[0], role: "auditor" });
  await asOwner("bulk.changeRole", { memberIds: temporaryAdmins, role: "admin", until: inMinutes(120) });

  // No run lasts the week that an invitation does, so these are sent in the past.
  const emails = [people.at(-1).email, ...[1, 2, 3].map((number) => `late-${number}@${team.slug}.example.com`)];
  stopClockAt(inMinutes(-8 * 24 * 60));
  await asOwner("invitations.create", { emails, role: "admin" });
  vi.useRealTimers();

  return { team, people };
}
