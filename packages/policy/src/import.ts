import type { PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision, Denial } from "./decision.ts";
import { decideDepartmentChange, decideNewDepartment } from "./departments.ts";
import { type MemberDependents, noDependents } from "./dependents.ts";
import { decideInvite } from "./invitations.ts";
import { comparableName } from "./names.ts";
import { type Department, type Invitation, isOwner, type Member } from "./organization.ts";
import { mayManage } from "./reach.ts";
import { isDenial, type Refusal } from "./refusals.ts";
import { decideRoleChange } from "./role-change.ts";
import { refuseSeats, seatsTaken } from "./seats.ts";

/** One person of a file, read and found to be well-formed. What the file leaves out is undefined. */
export interface ImportLine {
  email: string;
  role: string | undefined;
  department: string | undefined;
}

export interface Verdict {
  action: "invite" | "change" | "unchanged" | "error";
  role: string;
  department: string | null;
  refusal?: Refusal;
  /** In English, where there is more to say than the refusal does. */
  reason?: string;
  newDepartment?: boolean;
  /** What a member who is changed has now. */
  before?: { role: string; department: string | null };
}

export interface ImportState {
  members: Member[];
  dependents: Map<string, MemberDependents>;
  pending: Invitation[];
  departments: Department[];
  departmentLimit: number;
  seatsUsed: number;
  newId: () => string;
  now: Date;
}

export function mayImport(context: PolicyContext): boolean {
  return mayManage(context, "invitation:create");
}

/** A verdict for each line, by the rules for one change, and the changes of those that pass. It removes and clears nothing. */
export function planImport(
  context: PolicyContext,
  lines: ImportLine[],
  state: ImportState,
): { verdicts: Verdict[]; changes: Change[]; denials: Denial[] } {
  const members = new Map(state.members.map((member) => [member.email, member]));
  const invitations = new Map(state.pending.map((invitation) => [invitation.email, invitation]));
  const departments = new Map(state.departments.map((department) => [comparableName(department.name), department]));
  const created = new Set<string>();
  const changes: Change[] = [];
  const denials: Denial[] = [];
  let { seatsUsed } = state;

  function update(member: Member, role: string, department: Department | null): Decision[] {
    const moves = department?.id !== member.department?.id;
    if (isOwner(member) && (moves || role !== "owner")) return [{ refusal: "OWNER_IMMUTABLE" }];
    return [
      ...(role === member.role.key
        ? []
        : [decideRoleChange(context, member, role, state.dependents.get(member.userId) ?? noDependents)]),
      ...(moves ? [decideDepartmentChange(context, member, department)] : []),
    ];
  }

  function invite(email: string, role: string, department: Department | null, old: Invitation | undefined): Decision[] {
    if (old && old.expiresAt > state.now && old.role.key === role && old.department?.id === department?.id) return [];
    return [
      decideInvite(context, {
        invitees: [{ id: state.newId(), email }],
        role,
        department,
        members: [],
        pending: old ? [old] : [],
        now: state.now,
      }),
    ];
  }

  function judge(line: ImportLine): Verdict {
    const member = members.get(line.email);
    const invitation = invitations.get(line.email);
    // An expired invitation is replaced, and hands on neither its role nor its department.
    const current = member ?? (invitation && invitation.expiresAt > state.now ? invitation : undefined);
    const role = line.role ?? current?.role.key ?? "member";
    const known =
      line.department === undefined ? (current?.department ?? null) : departments.get(comparableName(line.department));
    const department = known === undefined ? { id: state.newId(), name: line.department ?? "" } : known;
    const decisions = member ? update(member, role, department) : invite(line.email, role, department, invitation);
    if (known === undefined && department)
      decisions.push(decideNewDepartment(context, [...departments.values()], department, state.departmentLimit));

    const outcome = { role, department: department?.name ?? null };
    const ofLine = decisions.flatMap((decision) => decision.changes ?? []);
    const seats = seatsTaken(ofLine, state.now);
    const refusal = (
      decisions.find((decision) => decision.refusal) ?? refuseSeats(context.organization.seats, seatsUsed, seats)
    )?.refusal;
    if (refusal) {
      const code = role === "owner" ? "OWNER_IMMUTABLE" : refusal;
      const attempt = { action: member ? "team.role.changed" : "invitation.created", role } as const;
      if (isDenial(code)) denials.push({ code, about: member ?? { email: line.email }, attempt });
      return { ...outcome, action: "error", refusal: code };
    }
    if (known === undefined && department) {
      departments.set(comparableName(department.name), department);
      created.add(department.id);
    }
    seatsUsed += seats;
    for (const change of ofLine) {
      changes.push(change);
      if (change.action === "invitation.cancelled") invitations.delete(change.before.email);
    }
    if (decisions.length === 0) return { ...outcome, action: "unchanged" };
    const newDepartment = created.has(department?.id ?? "");
    if (!member) return { ...outcome, action: "invite", newDepartment };
    const before = { role: member.role.key, department: member.department?.name ?? null };
    return { ...outcome, action: "change", newDepartment, before };
  }

  // Members first, since demoting one cancels the invitations that they sent.
  const ofMembers = lines.map((line) => (members.has(line.email) ? judge(line) : undefined));
  return { verdicts: lines.map((line, index) => ofMembers[index] ?? judge(line)), changes, denials };
}
