import { ORPCError } from "@orpc/server";
import { errorKinds, type ImportRow, type Inputs, limits, type Outputs } from "@repo/contract";
import {
  comparableName,
  type ImportState,
  isSameName,
  type Member,
  mayImport,
  type PolicyContext,
  planImport,
  type Verdict,
} from "@repo/policy";
import { and, inArray, sql } from "drizzle-orm";
import { invitation, member } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { type Facts, valueFact } from "../../engine/fact.ts";
import { read } from "../../engine/read.ts";
import { countSeats } from "../../engine/seats.ts";
import { authorize, write } from "../../engine/write.ts";
import { refusalFailure } from "../../lib/errors.ts";
import { departments } from "../department/facts.ts";
import { invitationsWhere, isPending } from "../invitation/facts.ts";
import { dependentsOfRoles, membersWhere } from "../member/facts.ts";
import { usedColumns } from "./columns.ts";
import { lineProblems } from "./line-problems.ts";
import { type ReadFile, readFile } from "./read-file.ts";
import { type PersonInFile, readPeople, unknownValuesIn } from "./read-people.ts";
import { roleFinder } from "./role-names.ts";

type Loaded = Pick<ImportState, "members" | "dependents" | "pending" | "departments" | "seatsUsed">;

function factsFor(people: PersonInFile[]): Facts<Loaded> {
  const emails = listOf(people.map(({ email }) => email));
  const userIds = sql`(select id from user where email in ${emails})`;
  return {
    members: membersWhere(() => inArray(member.userId, userIds)),
    dependents: dependentsOfRoles(() => userIds),
    pending: invitationsWhere(() => and(isPending, inArray(invitation.email, emails))),
    // Guarded where there is a limit, so that a line past it is refused by itself and the others go through.
    seatsUsed: valueFact(
      ({ organizationId }) =>
        sql`(select ${countSeats(sql`organization.id`)} from organization where id = ${organizationId} and seats is not null)`,
      Number,
    ),
    departments: departments(),
  };
}

function plan(
  context: PolicyContext,
  people: PersonInFile[],
  loaded: Loaded,
  now: Date,
): ReturnType<typeof planImport> {
  return planImport(context, people, {
    ...loaded,
    departmentLimit: limits.departments,
    newId: () => crypto.randomUUID(),
    now,
  });
}

function toRow(
  {
    line,
    email,
    name,
    role = null,
    department = null,
    problem,
  }: Omit<PersonInFile, "role" | "department"> & Partial<Pick<ImportRow, "role" | "department">>,
  verdict: Verdict | undefined,
): ImportRow {
  if (!verdict) return { line, email, name, role, department, code: problem, ...lineProblems[problem ?? "REPEATED"] };
  const { refusal, newDepartment, ...outcome } = verdict;
  if (refusal)
    return { line, email, name, ...outcome, code: refusal, reason: verdict.reason ?? errorKinds[refusal].message };
  return {
    line,
    email,
    name,
    ...outcome,
    ...(newDepartment && { code: "NEW_DEPARTMENT", reason: "The department does not exist yet, and is created." }),
  };
}

/** A suspended member's line in our own export says what is so already. */
function isAlreadySo({ problem, role, department }: PersonInFile, held: Member | undefined): held is Member {
  if (problem !== "DEACTIVATED" || !held?.suspended) return false;
  return (
    (role ?? held.role.key) === held.role.key && (!department || isSameName(department, held.department?.name ?? ""))
  );
}

function viewReading(
  { headers, columns, lines, ...file }: ReadFile,
  people: PersonInFile[],
): Omit<Outputs["imports"]["run"], "rows"> {
  const { email, name, role, department, statuses } = columns;
  const used = usedColumns(columns);
  return {
    ...file,
    headers,
    columns: { email, name, role, department, status: statuses[0]?.column ?? 0 },
    ignoredColumns: headers.map((_, index) => index + 1).filter((column) => !used.includes(column)),
    unknownValues: { role: unknownValuesIn(people, "role"), status: unknownValuesIn(people, "status") },
  };
}

const attempt = { action: "invitation.created" } as const;

/** If a quota is spent, the lines that needed it become errors, so that the answer still tells what became of each. */
async function applyPart(call: Call, organizationId: string, part: PersonInFile[]): Promise<Verdict[]> {
  let verdicts: Verdict[] = [];
  try {
    await write(call, {
      requires: "invitation:create",
      organizationId,
      attempt,
      facts: factsFor(part),
      decide: (context, loaded, now) => {
        if (!mayImport(context)) return { refusal: "FORBIDDEN" };
        const planned = plan(context, part, loaded, now);
        verdicts = planned.verdicts;
        return { changes: planned.changes, denials: planned.denials };
      },
    });
    return verdicts;
  } catch (error) {
    if (!(error instanceof ORPCError && error.code === "LIMIT_EXCEEDED")) throw error;
    // The changes to members may fit by themselves, and those that take access away always do.
    const changing = part.filter((_, index) => verdicts[index]?.action === "change");
    const retried =
      changing.length > 0 && changing.length < part.length ? await applyPart(call, organizationId, changing) : [];
    return verdicts.map((verdict): Verdict => {
      const refused = { ...verdict, action: "error", refusal: "LIMIT_EXCEEDED", reason: error.message } as const;
      if (verdict.action === "change") return retried.shift() ?? refused;
      return verdict.action === "invite" ? refused : verdict;
    });
  }
}

/** Applies 1,000 lines to a write. Each is judged afresh, so a file that was interrupted can be run again. */
export async function runImport(call: Call, input: Inputs["imports"]["run"]): Promise<Outputs["imports"]["run"]> {
  const { organizationId, offset, limit = limits.importRows } = input;
  // Before any work on the file.
  const admitted = await authorize(call, {
    requires: "invitation:create",
    organizationId,
    attempt,
    facts: { departments: departments() },
    decide: (context) => (mayImport(context) ? { changes: [] } : { refusal: "FORBIDDEN" }),
  });
  const departmentNames = new Set(admitted.values.departments.map(({ name }) => comparableName(name)));
  const known = {
    roleOf: await roleFinder(admitted.organization.roles),
    isDepartment: (text: string) => departmentNames.has(comparableName(text)),
  };
  const file = await readFile(input, known);
  const everyone = readPeople(file.lines, known, input);
  const people = everyone.slice(offset, offset + limit);
  const sound = people.filter(({ problem }) => !problem);
  const concerned = people.filter(({ problem }) => !problem || problem === "DEACTIVATED");

  const { values, ...context } = await read(
    call,
    { organizationId, requires: "invitation:create" },
    factsFor(concerned),
  );
  // Members first across this call's writes, since demoting one cancels the invitations that they sent.
  const joined = new Map(values.members.map((held) => [held.email, held]));
  sound.sort((a, b) => Number(joined.has(b.email)) - Number(joined.has(a.email)));
  let { verdicts } = plan(context, sound, values, new Date());
  if (!input.dryRun) {
    const unapproved = sound
      .filter((_, index) => verdicts[index]?.refusal === "APPROVAL_REQUIRED")
      .map(({ email }) => email);
    if (unapproved.length > 0 && !input.leaveOutUnapproved)
      throw refusalFailure({ refusal: "APPROVAL_REQUIRED", subjects: unapproved });
    verdicts = [];
    for (let start = 0; start < sound.length; start += limits.bulk) {
      const part = sound.slice(start, start + limits.bulk);
      verdicts.push(...(await applyPart(call, organizationId, part)));
    }
  }

  const verdictOf = new Map(sound.map((person, index) => [person, verdicts[index]]));
  for (const person of concerned) {
    const held = joined.get(person.email);
    if (isAlreadySo(person, held))
      verdictOf.set(person, { action: "unchanged", role: held.role.key, department: held.department?.name ?? null });
  }
  return { rows: people.map((person) => toRow(person, verdictOf.get(person))), ...viewReading(file, everyone) };
}
