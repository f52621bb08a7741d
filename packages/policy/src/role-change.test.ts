import * as fc from "fast-check";
import { expect, test } from "vitest";
import {
  activeRoles,
  allPermissions,
  asActor,
  builtInRoles,
  decideRoleChange,
  nonAdministrativePermissions,
  resolveRole,
  roleChoices,
  rolePolicies,
} from "./index.ts";

const role = (key, permissions = [], active = true) =>
  resolveRole({ id: `id-${key}`, key, label: key, description: null, active, permissions });
const member = (id, held) => ({
  id,
  userId: `user-${id}`,
  name: id,
  email: `${id}@example.com`,
  role: held,
  temporary: null,
  group: null,
  ownRole: null,
});

test("the grid of caller, target, new role and policy is as committed", async () => {
  const roles = [...Object.keys(builtInRoles).map((key) => role(key)), role("auditor", ["audit:read"])];
  const row = (cells) => `| ${cells.join(" | ")} |`;
  const lines = [
    "# Who may change which role",
    "",
    "Each cell is the answer when the caller asks for the role at the head of the column. Every role is switched on;",
    "`auditor` stands for a custom role. `pnpm --filter @repo/policy test -u` regenerates this page from the policy.",
  ];
  for (const rolePolicy of rolePolicies) {
    const head = ["Caller", "Target", ...roles.map(({ key }) => `→ ${key}`)];
    lines.push("", `## Policy \`${rolePolicy}\``, "", row(head), row(head.map(() => "---")));
    for (const held of roles) {
      const caller = member("caller", held);
      for (const target of [caller, ...roles.map((other) => member("target", other))]) {
        const answers = roles.map(({ key }) => {
          const decision = decideRoleChange(
            { organization: { rolePolicy, roles }, actor: asActor(caller) },
            target,
            key,
          );
          return decision.refusal ?? (decision.changes.length ? "**changed**" : "unchanged");
        });
        lines.push(row([held.key, target === caller ? "(self)" : target.role.key, ...answers]));
      }
    }
  }
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("../../../docs/role-grid.md");
});

const situations = fc
  .record({
    rolePolicy: fc.constantFrom(...rolePolicies),
    billing: fc.boolean(),
    viewer: fc.boolean(),
    custom: fc.array(fc.subarray([...allPermissions]), { maxLength: 3 }),
  })
  .chain(({ rolePolicy, billing, viewer, custom }) => {
    const roles = [
      ...["owner", "admin", "member"].map((key) => role(key)),
      role("billing", [], billing),
      role("viewer", [], viewer),
      ...custom.map((permissions, index) => role(`custom-${index}`, permissions)),
    ];
    const held = fc.constantFrom(...roles.filter(({ active }) => active));
    return fc.record({
      organization: fc.constant({ rolePolicy, roles }),
      // Weighted towards managers, or nearly every run would stop at FORBIDDEN.
      caller: fc.oneof(fc.constantFrom(roles[0], roles[1]), held).map((r) => member("caller", r)),
      target: held.map((r) => member("target", r)),
      requested: fc.constantFrom(...roles.map(({ key }) => key), "", "admin,member"),
    });
  });

const settings = { seed: 20261220, numRuns: 2000 };
const withActor = situations.map((situation) => ({ ...situation, actor: asActor(situation.caller) }));
const always = (check) => fc.assert(fc.property(withActor, check), settings);
const wheneverChanged = (check) =>
  always((situation) => {
    const { changes } = decideRoleChange(situation, situation.target, situation.requested);
    fc.pre(changes?.length > 0);
    check({ ...situation, granted: situation.organization.roles.find(({ key }) => key === changes[0].after.role) });
  });

test("nobody gains or loses a permission that the actor lacks", () => {
  wheneverChanged(({ caller, target, granted }) => {
    expect(caller.role.permissions).toEqual(
      expect.arrayContaining([...granted.permissions, ...target.role.permissions]),
    );
  });
});

test("a role change grants only an active role, and never makes or unmakes an owner", () => {
  wheneverChanged(({ target, granted }) => {
    expect(granted.active).toBe(true);
    expect([granted.key, target.role.key]).not.toContain("owner");
  });
});

test("nobody changes themselves", () => {
  always((situation) => {
    expect(decideRoleChange(situation, situation.caller, situation.requested).refusal).toMatch(/SELF_CHANGE|FORBIDDEN/);
  });
});

test("a select offers exactly what the rule allows", () => {
  always((situation) => {
    const { mayChange, blocked } = roleChoices(situation, situation.target);
    for (const { key } of activeRoles(situation.organization)) {
      expect(mayChange && !blocked[key]).toBe(!decideRoleChange(situation, situation.target, key).refusal);
    }
  });
});

test("a custom role holds member:read and nothing administrative, whatever is stored", () => {
  expect(role("greedy", allPermissions).permissions).toEqual(["member:read", ...nonAdministrativePermissions]);
  expect(role("constructor").permissions).toEqual(["member:read"]);
});
