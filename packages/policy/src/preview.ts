import type { PolicyContext } from "./actors.ts";
import type { Bulk } from "./bulk.ts";
import type { Change } from "./changes.ts";
import { permissionsOf } from "./check.ts";
import { type MemberDependents, type Module, noDependents } from "./dependents.ts";
import { type Member, roleByKey } from "./organization.ts";
import { type Catalogue, catalogueOf } from "./product-permissions.ts";

type Tally = { name: string; members: number }[];

function tally(names: string[]): Tally {
  return [...Map.groupBy(names, (name) => name)].map(([name, { length }]) => ({ name, members: length }));
}

function permissionsOnceRestored(
  member: Member | undefined,
  dependents: MemberDependents,
  catalogue: Catalogue,
): Set<string> {
  return new Set(permissionsOf({ ...dependents, member: member && { ...member, suspended: false } }, catalogue));
}

/** The permissions that a decision's people would gain and lose, and the assignments that would go. */
export function effectsOf(
  { organization }: PolicyContext,
  changes: Change[],
  { dependents, modules }: Pick<Bulk, "dependents"> & { modules: Module[] },
): { madePermanent: number; gained: Tally; lost: Tally; dropped: Tally } {
  const catalogue = catalogueOf(organization, modules);
  const gained: string[] = [];
  const lost: string[] = [];
  const dropped: string[] = [];
  for (const change of changes) {
    if (change.action === "resource.unassigned" || change.action === "training.cancelled")
      dropped.push(change.before.resource);
    if (change.action !== "team.role.changed" && change.action !== "team.member.removed") continue;
    const held = dependents.get(change.target.userId) ?? noDependents;
    const future = change.after
      ? { ...change.target, role: roleByKey(organization.roles, change.after.role) }
      : undefined;
    const before = permissionsOnceRestored(change.target, held, catalogue);
    const after = permissionsOnceRestored(future, held, catalogue);
    gained.push(...[...after].filter((permission) => !before.has(permission)));
    lost.push(...[...before].filter((permission) => !after.has(permission)));
  }
  const madePermanent = changes.filter(
    (change) =>
      change.action === "team.role.changed" &&
      change.before.until &&
      !change.after.until &&
      change.after.role !== change.before.earlier?.role,
  ).length;
  return { madePermanent, gained: tally(gained), lost: tally(lost), dropped: tally(dropped) };
}
