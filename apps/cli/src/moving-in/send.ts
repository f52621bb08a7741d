import { type ImportResult, importedMember, importedOrganization, importedUser, limits } from "@repo/contract";
import type { Post } from "./product-api.ts";
import type { SourceOrganization } from "./records.ts";
import type { Report } from "./report.ts";
import type { Staging } from "./staging.ts";

export interface Run {
  staging: Staging;
  report: Report;
  post: Post;
  dryRun: boolean;
  /** Treats every address as verified. */
  verified: boolean;
  progress: (kind: string, done: number, total: number) => void;
}

interface Checked<Body> {
  where: string;
  body: Body;
}

/** They leave room in a request for an organization's own fields, and for its owner. */
const batchSize = limits.movedIn - 1;
const batchBytes = limits.bodyBytes - 50_000;

/** At least one batch, if only an empty one. */
function* inBatches<Body>(records: Iterable<Checked<Body>>): Generator<Checked<Body>[]> {
  let batch: Checked<Body>[] = [];
  let bytes = 0;
  for (const record of records) {
    const size = Buffer.byteLength(JSON.stringify(record.body)) + 1;
    if (batch.length === batchSize || bytes + size > batchBytes) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(record);
    bytes += size;
  }
  yield batch;
}

const textOf = (value: unknown): string | undefined => (value === undefined ? undefined : String(value));

function* checkedUsers({ staging, report, verified }: Run): Generator<Checked<{ id: string }>> {
  for (const {
    where: place,
    id,
    email,
    name,
    passwordHash,
    hadSecondFactor,
    kind: _kind,
    ...rest
  } of staging.users()) {
    const where = email ? `${place} (${email})` : place;
    const shownName = (textOf(name)?.trim() || String(email).split("@")[0])?.slice(0, limits.nameLength);
    const emailVerified = verified || rest.emailVerified === true;
    const body = { ...rest, id: textOf(id) ?? "", email, name: shownName, passwordHash, emailVerified };
    const { data, error } = importedUser.safeParse(body);
    if (id === undefined || email === undefined)
      report.refuse("users", where, `It has no ${id === undefined ? "id" : "address"}.`);
    else if (passwordHash instanceof Object)
      report.refuse(
        "users",
        where,
        `Unknown hash: ${Object.values(passwordHash)}. Only bcrypt and Better Auth's scrypt are taken.`,
      );
    else if (!data) report.refuse("users", where, error);
    else if (!staging.takeEmail(data.id, data.email))
      report.refuse("users", where, "Another user in the file has the same address.");
    else {
      if (hadSecondFactor) report.note(where, "Their second factor is not carried over. They must set it up again.");
      if (!emailVerified) report.remark("Unverified addresses, which get a link at their first sign-in");
      yield { where, body };
    }
  }
}

export async function sendUsers(run: Run): Promise<void> {
  const { staging, report, post, dryRun } = run;
  const total = staging.count("user");
  let done = 0;
  for (const batch of inBatches(checkedUsers(run))) {
    const { results } = await post<{ results: ImportResult[] }>("/imports/users", {
      users: batch.map(({ body }) => body),
      dryRun,
    });
    for (const [index, { where, body }] of batch.entries()) {
      const result = results[index] as ImportResult;
      report.add("users", where, result);
      // Their id may be someone else's here, who must not get their memberships.
      if (result.outcome === "refused") staging.releaseEmail(body.id);
    }
    done += batch.length;
    run.progress("users", done, total);
  }
}

function* checkedMembers({ staging, report }: Run, organizationId: string): Generator<Checked<object>> {
  for (const { where: place, id, userId, role, createdAt } of staging.membersOf(organizationId)) {
    const where = `${place} (user ${userId}, role ${role})`;
    const body = { id: textOf(id), userId: String(userId), role, createdAt };
    const { error } = importedMember.safeParse(body);
    if (String(role).includes(","))
      report.refuse("members", where, "They have several roles, and a member has exactly one.");
    else if (!staging.isTaken(body.userId)) report.refuse("members", where, "Their user was not taken.");
    else if (error) report.refuse("members", where, error);
    else yield { where, body };
  }
}

/** Better Auth takes any text as a slug. */
function toSlug(text: string): string {
  const words =
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return words.join("-").slice(0, limits.slugLength).replace(/-$/, "");
}

async function sendOrganization(run: Run, { where: place, kind: _kind, ...source }: SourceOrganization): Promise<void> {
  const { staging, report, post, dryRun } = run;
  const id = String(source.id);
  const where = `${place} (${source.name})`;
  const slug = toSlug(String(source.slug ?? source.name)) || toSlug(`team ${id}`);
  const logo = importedOrganization.shape.logo.safeParse(source.logo).data ?? null;
  const body = { ...source, id, slug, logo };
  const { error } = importedOrganization.safeParse(body);
  const leaveOut = (members: Iterable<{ where: string }>): void => {
    for (const member of members) report.refuse("members", member.where, "Their organization was not taken.");
  };
  if (error) {
    report.refuse("organizations", where, error);
    return leaveOut(staging.membersOf(id));
  }
  if (slug !== source.slug) report.note(where, `Its slug becomes "${slug}".`);
  if (source.logo && !logo) report.note(where, "Its logo is longer than 2,000 characters, and is left out.");

  let first: { verdict: ImportResult; owner: object | undefined } | undefined;
  for (const batch of inBatches(checkedMembers(run, id))) {
    if (first?.verdict.outcome === "refused") {
      leaveOut(batch);
      continue;
    }
    // In a dry run the organization is never made, so each batch needs its owner.
    const owner = dryRun && first?.owner ? [first.owner] : [];
    const members = [...batch.map((member) => member.body), ...owner];
    const answer = await post<{ organization: ImportResult; members: ImportResult[] }>("/imports/organizations", {
      ...body,
      members,
      dryRun,
    });
    if (!first) report.add("organizations", where, answer.organization);
    first ??= { verdict: answer.organization, owner: members[0] };
    if (answer.organization.outcome === "refused") leaveOut(batch);
    else
      for (const [index, member] of batch.entries())
        report.add("members", member.where, answer.members[index] as ImportResult);
  }
}

export async function sendOrganizations(run: Run): Promise<void> {
  const total = run.staging.count("organization");
  let done = 0;
  for (const organization of run.staging.organizations()) {
    await sendOrganization(run, organization);
    run.progress("organizations", ++done, total);
  }
  for (const { where } of run.staging.strayMembers())
    run.report.refuse("members", where, "Their organization is not in the file.");
}
