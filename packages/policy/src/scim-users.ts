// What the identity provider's record of a person means for their membership.

import type { PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, headedBy, limitExceeded } from "./decision.ts";
import { decideDepartmentChange } from "./departments.ts";
import { type MemberDependents, noDependents } from "./dependents.ts";
import type { Domain } from "./domains.ts";
import { groupJoined, groupLeft } from "./group-members.ts";
import { decideSettling, type Group, orderedRoleGroups } from "./group-roles.ts";
import { decideInvite, invitationCancelled } from "./invitations.ts";
import { verifiedDomainOf } from "./joining.ts";
import { isSameName } from "./names.ts";
import { memberAdded } from "./new-members.ts";
import { type Department, type Invitation, isOwner, type Member, type Person, roleByKey } from "./organization.ts";
import { giveRoleAcrossOwnership, keepBillingContact } from "./ownership.ts";
import { decideRemoval } from "./removal.ts";
import { type ScimUserSnapshot, snapshotDepartment } from "./snapshots.ts";
import { decideSuspension } from "./suspension.ts";

/** Providers may send one address in several records. Only one speaks for the person, and it alone has `email` or `memberId`. */
export interface ScimUser {
  id: string;
  userName: string;
  active: boolean;
  email: string | null;
  memberId: string | null;
  /** As the provider sent them. */
  attributes: Record<string, unknown>;
  groupIds: string[];
}

export interface WantedScimUser extends Omit<ScimUser, "memberId" | "groupIds"> {
  name: string;
  /** Undefined unless the request changes it. Null clears it. */
  department: string | null | undefined;
}

export interface Provisioning {
  existing: ScimUser | undefined;
  /** The other records that speak for the wanted address, or for the member who has it. */
  rivals: ScimUser[];
  /** The one whom the record is tied to, or else the one who has its address. */
  member: Member | undefined;
  memberGroupIds: string[];
  dependents: MemberDependents;
  otherOwner: Member | undefined;
  /** Whether the last owner has been told within a day that the provider wants them gone. */
  isOwnerTold: boolean;
  /** Those that are pending to the record's old address and to its new one. */
  invitations: Invitation[];
  /** The account that has the wanted address, or the one that would be made for it. */
  person: Person;
  domains: Domain[];
  departments: Department[];
  groups: Group[];
  isFull: boolean;
  isDirectoryFull: boolean;
  limits: { members: number; departments: number };
  newId: () => string;
  now: Date;
}

function snapshotScimUser({ id, userName, active }: Pick<ScimUser, "id" | "userName" | "active">): ScimUserSnapshot {
  return { scimUserId: id, userName, active };
}

function recordSaved(existing: ScimUser | undefined, record: Omit<ScimUser, "groupIds">): Change[] {
  const { attributes, email, memberId } = record;
  const earlier = existing?.attributes ?? {};
  const changed = Object.keys({ ...earlier, ...attributes }).filter(
    (name) => JSON.stringify(earlier[name]) !== JSON.stringify(attributes[name]),
  );
  if (existing && changed.length === 0 && existing.email === email && existing.memberId === memberId) return [];
  const before = existing ? snapshotScimUser(existing) : null;
  const after = { ...snapshotScimUser(record), changed };
  return [{ action: "scim.user_saved", target: null, before, after, unrecorded: { attributes, email, memberId } }];
}

/** Undefined if it is to stay as it is: also when there is no room for another, which must not hold up the rest. */
function findDepartment(
  name: WantedScimUser["department"],
  facts: Provisioning,
): { department: Department | null | undefined; changes: Change[] } {
  if (!name) return { department: name === null ? null : undefined, changes: [] };
  const known = facts.departments.find((each) => isSameName(each.name, name));
  if (known || facts.departments.length >= facts.limits.departments) return { department: known, changes: [] };
  const department = { id: facts.newId(), name };
  return {
    department,
    changes: [{ action: "department.created", target: null, before: null, after: snapshotDepartment(department) }],
  };
}

/** The request is refused all the same. The entry is how they are told. */
function keepLastOwner(target: Member, { isOwnerTold }: Provisioning): Decision {
  return isOwnerTold
    ? { refusal: "LAST_OWNER" }
    : { changes: [{ action: "scim.last_owner_kept", target, before: null, after: null }] };
}

function deactivate(context: PolicyContext, member: Member, { dependents, otherOwner }: Provisioning): Decision {
  if (!isOwner(member)) return decideSuspension(context, member, true, dependents);
  const role = roleByKey(context.organization.roles, "member");
  const demotion = giveRoleAcrossOwnership(context.organization, member, role, {
    ...dependents,
    invitations: [],
    webhooks: [],
  });
  const demoted = { ...member, role: member.group?.role ?? role };
  return headedBy(
    [...demotion, ...keepBillingContact(context, member, { proof: "service", otherOwner })],
    decideSuspension(context, demoted, true, dependents),
  );
}

/** Makes a member's pushed groups those of the record that now speaks for them. */
function takeOverGroups(context: PolicyContext, member: Member, groupIds: string[], facts: Provisioning): Decision {
  const held = facts.groups.filter(({ id }) => facts.memberGroupIds.includes(id));
  const leaving = held.filter(({ id, pushed }) => pushed && !groupIds.includes(id));
  const joining = facts.groups.filter((group) => groupIds.includes(group.id) && !held.includes(group));
  const [first = null] = orderedRoleGroups([...held.filter((group) => !leaving.includes(group)), ...joining]);
  return headedBy(
    [...joining.map((group) => groupJoined(member, group)), ...leaving.map((group) => groupLeft(member, group))],
    decideSettling(context, member, first, facts.dependents),
  );
}

/** The parts of one request can end the same thing, such as an invitation by both a demotion and a suspension. */
function together(decisions: Decision[]): Decision {
  const changes = decisions.flatMap((decision) => decision.changes ?? []);
  const distinct = new Map(
    changes.map((change) => [JSON.stringify([change.action, change.before, change.after]), change]),
  );
  return decisions.find(({ refusal }) => refusal) ?? { changes: [...distinct.values()] };
}

/** Only a change at the provider restores someone, so an admin's own suspension outlasts the next sync. */
function updateMember(context: PolicyContext, member: Member, wanted: WantedScimUser, facts: Provisioning): Decision[] {
  const { existing, rivals } = facts;
  const wasInactive = existing?.active === false || rivals.length > 0;
  const { department, changes } = findDepartment(wanted.department, facts);
  const isAdopted = existing?.memberId !== member.id;
  return [
    ...(wanted.active ? [] : [deactivate(context, member, facts)]),
    ...(wanted.active && wasInactive && member.suspended
      ? [decideSuspension(context, member, false, noDependents)]
      : []),
    ...(wanted.active && (isAdopted || wasInactive)
      ? [takeOverGroups(context, member, existing?.groupIds ?? [], facts)]
      : []),
    ...(department === undefined ? [] : [headedBy(changes, decideDepartmentChange(context, member, department))]),
  ];
}

function admit(
  context: PolicyContext,
  record: ScimUser,
  departmentName: WantedScimUser["department"],
  facts: Provisioning,
): Decision {
  const { organization } = context;
  const { person, now } = facts;
  if (organization.suspended) return { refusal: "ORGANIZATION_SUSPENDED" };
  const { department = null, changes: created } = findDepartment(departmentName, facts);
  const pending = facts.invitations.filter(({ email }) => email === person.email);
  const live = pending.find(({ expiresAt }) => expiresAt > now);

  if (!verifiedDomainOf(facts.domains, person.email)) {
    if (live) return { changes: created };
    const invitees = [{ id: facts.newId(), email: person.email }];
    return together([
      decideInvite(context, { invitees, role: "member", department, members: [], pending, now }),
      { changes: created },
    ]);
  }
  if (facts.isFull) return limitExceeded(facts.limits.members);
  const place = { role: roleByKey(organization.roles, "member"), department, memberId: facts.newId() };
  return {
    changes: [
      ...memberAdded(person, place, { record, groups: facts.groups }),
      ...created,
      ...pending.map(invitationCancelled),
    ],
  };
}

export function decideScimUser(context: PolicyContext, wanted: WantedScimUser, facts: Provisioning): Decision {
  const { existing, rivals, member } = facts;
  if (!existing && facts.isDirectoryFull) return limitExceeded(facts.limits.members);

  // An active record takes the place of inactive ones, as when someone is hired again. One that is tied to a member keeps them.
  const isTied = member !== undefined && existing?.memberId === member.id;
  const takesOver = !isTied && wanted.active && rivals.every(({ active }) => !active);
  if (rivals.length > 0 && !takesOver && !isTied) {
    const stale = facts.invitations.filter(({ email }) => email === existing?.email);
    return {
      changes: [
        ...stale.map(invitationCancelled),
        ...recordSaved(existing, { ...wanted, email: null, memberId: null }),
      ],
    };
  }
  const ousted = isTied ? [] : rivals;
  const email = isTied && rivals.length > 0 ? (existing?.email ?? null) : wanted.email;
  const givenUp = ousted.flatMap((rival) => recordSaved(rival, { ...rival, email: null, memberId: null }));

  if (member) {
    if (!wanted.active && isOwner(member) && !facts.otherOwner) return keepLastOwner(member, facts);
    const stale = facts.invitations.filter((sent) => !isTied && sent.email === existing?.email);
    const saved = [
      ...stale.map(invitationCancelled),
      ...givenUp,
      ...recordSaved(existing, { ...wanted, email, memberId: member.id }),
    ];
    return together([...updateMember(context, member, wanted, { ...facts, rivals: ousted }), { changes: saved }]);
  }

  // Someone who left or was removed by hand is not brought back by a sync that says nothing new.
  const isNew = !existing?.active || existing.email !== email;
  const record = { ...wanted, memberId: null, groupIds: existing?.groupIds ?? [] };
  // Someone who is invited finds their department there when they accept.
  const awaited = facts.invitations.length > 0 && wanted.active ? findDepartment(wanted.department, facts).changes : [];
  const admission =
    wanted.active && email && isNew ? admit(context, record, wanted.department, facts) : { changes: awaited };
  const added = admission.changes?.find((change) => change.action === "team.member.added");
  const stale = facts.invitations.filter((sent) => !wanted.active || sent.email !== email);
  const saved = recordSaved(existing, { ...record, memberId: added?.after.memberId ?? null });
  return together([admission, { changes: [...stale.map(invitationCancelled), ...givenUp, ...saved] }]);
}

export function decideScimUserDeletion(context: PolicyContext, existing: ScimUser, facts: Provisioning): Decision {
  const { rivals, dependents, otherOwner } = facts;
  const member = existing.memberId || rivals.length === 0 ? facts.member : undefined;
  if (member && isOwner(member) && !otherOwner) return keepLastOwner(member, facts);
  const deleted: Change = {
    action: "scim.user_deleted",
    target: null,
    before: snapshotScimUser(existing),
    after: null,
  };
  return together([
    ...(member ? [decideRemoval(context, member, dependents, { proof: "service", otherOwner })] : []),
    { changes: [...facts.invitations.map(invitationCancelled), deleted] },
  ]);
}
