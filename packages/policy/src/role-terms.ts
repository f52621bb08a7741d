import type { Member } from "./organization.ts";
import type { Role } from "./roles.ts";

/** A role as someone holds it: for good, or until a time after which an earlier role comes back. */
export type RoleTerm = Pick<Member, "role" | "temporary">;

/** The role that is left once any temporary one has ended. */
export function lastingRole({ role, temporary }: RoleTerm): Role {
  return temporary?.earlierRole ?? role;
}

function endOf({ temporary }: RoleTerm): number {
  return temporary?.until.getTime() ?? Number.POSITIVE_INFINITY;
}

export function isSameTerm(one: RoleTerm, other: RoleTerm): boolean {
  return (
    one.role.key === other.role.key && endOf(one) === endOf(other) && lastingRole(one).key === lastingRole(other).key
  );
}

/** The roles that someone would hold at a time when they otherwise would not. */
export function rolesGiven(held: RoleTerm, wanted: RoleTerm): Role[] {
  const given: Role[] = [];
  if (wanted.role.key !== held.role.key || endOf(wanted) > endOf(held)) given.push(wanted.role);
  if (wanted.temporary) {
    const comesBackSooner = held.temporary !== null && endOf(wanted) < endOf(held);
    if (comesBackSooner || lastingRole(wanted).key !== lastingRole(held).key) given.push(lastingRole(wanted));
  }
  return given;
}
