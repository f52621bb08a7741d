import type { Member, Organization, Person } from "./organization.ts";
import { allPermissions, fromGrants, type Permission, statements } from "./permissions.ts";
import { builtInRoles, isAdministrative, type Reach } from "./roles.ts";

/** An actor that is no member, and has the same rights in every organization that it is let into. */
export type ServiceActor =
  { kind: "product" } | { kind: "operator"; person: Person } | { kind: "scim" } | { kind: "sso" } | { kind: "system" };

/** Whoever asks for a change. A guest is signed in, and not a member of this organization. */
export type Actor = { kind: "member"; member: Member } | { kind: "guest"; person: Person } | ServiceActor;

/** Who is asking, and where. */
export interface PolicyContext {
  organization: Organization;
  actor: Actor;
}

interface Rights {
  /** What the actor may do. */
  permissions: readonly string[];
  /** The role whose holder could give and take away the same roles. */
  reach: Reach;
}

const noRights: Rights = { permissions: [], reach: { level: 0, permissions: [] } };

/** A transfer is of one's own ownership, so only a member makes one. */
const ownersRights: Rights = {
  permissions: allPermissions.filter((permission) => permission !== "organization:transfer"),
  reach: builtInRoles.owner,
};

const rightsByKind: Record<Exclude<Actor["kind"], "member">, Rights> = {
  guest: noRights,
  product: ownersRights,
  operator: ownersRights,
  // An owner made its token and chose the role of each of its groups, so no policy about admins holds it back.
  scim: {
    permissions: fromGrants({ member: statements.member, invitation: statements.invitation }),
    reach: builtInRoles.owner,
  },
  sso: { permissions: ["member:create"], reach: builtInRoles.member },
  // It only carries out what has been decided already, such as the end of a temporary role.
  system: noRights,
};

export function rightsOf(actor: Actor): Rights {
  if (actor.kind !== "member") return rightsByKind[actor.kind];
  const { role, suspended } = actor.member;
  return suspended ? noRights : { permissions: role.permissions, reach: role };
}

export function asActor<Stored extends Member>(member: Stored): { kind: "member"; member: Stored } {
  return { kind: "member", member };
}

export function holds(actor: Actor, permission: Permission): boolean {
  return rightsOf(actor).permissions.includes(permission);
}

export function hasOwnersReach(actor: Actor): boolean {
  return rightsOf(actor).reach.level === builtInRoles.owner.level;
}

export function hasAdminsReach(actor: Actor): boolean {
  return isAdministrative(rightsOf(actor).reach);
}

/** The person whom the actor's entries name, if it is one. */
export function personOf(actor: Actor): Person | null {
  if (actor.kind === "member") return actor.member;
  return "person" in actor ? actor.person : null;
}

export function isSelf(actor: Actor, other: { userId?: string | null | undefined } | undefined): boolean {
  const person = personOf(actor);
  return person !== null && person.userId === other?.userId;
}

/** What is stored as the maker of an invitation or a webhook. An operator's stand as the product's. */
export function makerIdOf(actor: Actor): string {
  if (actor.kind === "member") return actor.member.userId;
  if (actor.kind === "guest") return actor.person.userId;
  return `service:${actor.kind === "operator" ? "product" : actor.kind}`;
}

const makers: ServiceActor[] = [{ kind: "product" }, { kind: "scim" }];

/** The actor behind a stored maker's id, or undefined for a person who is not among these members. */
export function findMaker(makerId: string, members: readonly Member[]): Actor | undefined {
  const member = members.find(({ userId }) => userId === makerId);
  return member ? asActor(member) : makers.find((service) => makerIdOf(service) === makerId);
}

export function isProduct(actor: Actor): boolean {
  return actor.kind === "product" || actor.kind === "operator";
}

/** What is refused before any rule looks at the facts. */
export function refuseActor(actor: Actor, required: Permission | undefined): "SUSPENDED" | "FORBIDDEN" | undefined {
  if (actor.kind === "member" && actor.member.suspended) return "SUSPENDED";
  return required && !holds(actor, required) ? "FORBIDDEN" : undefined;
}
