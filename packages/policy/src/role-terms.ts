import type { Member } from "./organization.ts";
import { permissionsBeyond, type Role } from "./roles.ts";

/** A role as someone holds it: for good, or until a time after which an earlier role comes back. */
export type RoleTerm = Pick<Member, "role" | "temporary">;

/** The role that is left once any temporary one has ended. */
export function lastingRole({ role, temporary }: RoleTerm): Role {
  return temporary?.earlierRole ?? role;
}

export function endOf({ temporary }: RoleTerm): number {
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

function roleAt(term: RoleTerm, time: number): Role {
  return time < endOf(term) ? term.role : lastingRole(term);
}

/** Whether someone loses a permission at some time, and at no time gains one beyond those of a plain member. */
export function takesAway(held: RoleTerm, wanted: RoleTerm, plainMember: Role): boolean {
  const timesOfChange = [0, endOf(held), endOf(wanted)];
  const lost = timesOfChange.flatMap((time) => permissionsBeyond(roleAt(wanted, time), roleAt(held, time).permissions));
  const gained = timesOfChange.flatMap((time) =>
    permissionsBeyond(roleAt(held, time), roleAt(wanted, time).permissions),
  );
  return lost.length > 0 && permissionsBeyond(plainMember, gained).length === 0;
}
