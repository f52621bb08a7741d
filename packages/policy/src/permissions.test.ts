import { expect, test } from "vitest";
import {
  allPermissions,
  builtInRoles,
  check,
  customizablePermissions,
  effectivePermissions,
  resolveRole,
} from "./index.ts";

const role = (key, permissions = []) =>
  resolveRole({ id: key, key, label: key, description: null, active: true, permissions });
const modules = [
  { key: "treasury", name: "Treasury", billing: false, roles: [{ key: "clerk", name: "Clerk", actions: ["view"] }] },
  { key: "invoices", name: "Invoices", billing: true, roles: [{ key: "clerk", name: "Clerk", actions: ["view"] }] },
];
const vault = { id: "vault", adminOnly: false };
const subject = (key, held = {}) => ({ member: key && { role: role(key) }, assignments: [], grants: [], ...held });
const assigned = (status) => ({ assignments: [{ resource: vault, status }] });
const granted = (resourceIds) => ({ grants: [{ module: "treasury", role: "clerk", resourceIds }] });

const questions = [
  ["`resource:use`, naming no resource", "resource:use", undefined, {}],
  ["`resource:use` on a resource that is not assigned", "resource:use", vault, {}],
  ["`resource:use` on an assigned resource", "resource:use", vault, assigned("active")],
  ["`resource:use` on cancelled training", "resource:use", vault, assigned("cancelled")],
  ["`resource:use` on an admin-only resource", "resource:use", { ...vault, adminOnly: true }, assigned("completed")],
  ["A module action, with no module role", "treasury:view", undefined, {}],
  ["An action of a module marked `billing`", "invoices:view", undefined, {}],
  ["With a module role for everything", "treasury:view", vault, granted(null)],
  ["With a module role for this resource", "treasury:view", vault, granted(["vault"])],
  ["With a module role for other resources", "treasury:view", vault, granted(["other"])],
  ["With a module role for some resources, naming none", "treasury:view", undefined, granted(["vault"])],
];

test("docs/permissions.md is what the policy answers", async () => {
  const keys = Object.keys(builtInRoles);
  const table = (head, rows) =>
    [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  const custom = (permission) =>
    permission === "member:read"
      ? "yes"
      : customizablePermissions({ productPermissions: [], modules: [] }).includes(permission)
        ? "if chosen"
        : "";
  const byRole = allPermissions.map((permission) => [
    `\`${permission}\``,
    ...keys.map((key) => (check(subject(key), modules, permission).allowed ? "yes" : "")),
    custom(permission),
  ]);
  const answers = questions.map(([question, permission, resource, held]) => [
    question,
    ...[...keys, undefined].map((key) => {
      const { allowed, reason } = check(subject(key, held), modules, permission, resource);
      return allowed ? `**${reason}**` : reason;
    }),
  ]);
  await expect(`# Permissions

A permission names one thing that a member may do, such as \`member:update\`. Every [role](roles.md) is a set of them. This page
is made from the rules themselves, by \`pnpm --filter @repo/policy test -u\`.

## By role

${table(["Permission", ...keys, "custom"], byRole)}

A custom role may also hold module actions, which then apply to every resource.

## The access check

Each cell is the \`reason\` that \`POST /check\` gives. Bold means allowed. A suspended member gets \`suspended\` for everything.

${table(["Question", ...keys, "non-member"], answers)}
`).toMatchFileSnapshot("../../../docs/permissions.md");
});

test("effective permissions say where each comes from, and where it holds", () => {
  const person = { ...subject("x", granted(["vault"])), member: { role: role("payer", ["invoices:view"]) } };
  expect(effectivePermissions(person, { productPermissions: [], modules })).toEqual([
    { permission: "member:read", source: "role", resourceIds: null },
    { permission: "treasury:view", source: "module_role", resourceIds: ["vault"] },
    { permission: "invoices:view", source: "role", resourceIds: null },
  ]);
});
