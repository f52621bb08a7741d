import type { Inputs, Outputs } from "@repo/contract";
import { catalogueOf, permissionsOf } from "@repo/policy";
import type { SQL } from "drizzle-orm";
import { and, eq, isNull, sql } from "drizzle-orm";
import { keepSessionAlive } from "../../auth/session-life.ts";
import type { Reader } from "../../db/client.ts";
import { member, moduleGrant, organization } from "../../db/schema.ts";
import { now } from "../../db/statements.ts";
import type { StoredAccount } from "../../engine/account.ts";
import { reaches } from "../../engine/account.ts";
import type { Call } from "../../engine/call.ts";
import { ownMembership } from "../../engine/load.ts";
import { loadAsUser } from "../../engine/load-rows.ts";
import { read } from "../../engine/read.ts";
import { failure } from "../../lib/errors.ts";
import { memoizeWeakPair } from "../../lib/memoize-weak.ts";
import { grantsWhere, modules } from "../module/facts.ts";

function viewUser({ userId: id, name, email, language }: StoredAccount): Outputs["me"]["get"]["user"] {
  return { id, name, email, language };
}

const selectEnterable = memoizeWeakPair((db: Reader, userId: SQL) => {
  const { id, slug, name } = organization;
  // A temporary role may be past its end and not yet taken back.
  const role = sql<string>`iif(${member.roleUntil} <= ${now}, ${member.earlierRole}, ${member.role})`.as("role");
  return db
    .select({ id, slug, name, role })
    .from(member)
    .innerJoin(organization, eq(id, member.organizationId))
    .where(
      and(
        eq(member.userId, userId),
        eq(member.suspended, false),
        eq(organization.suspended, false),
        isNull(organization.deletedAt),
      ),
    )
    .orderBy(name, slug);
});

export async function getMe(call: Call, { intent }: Inputs["me"]["get"]): Promise<Outputs["me"]["get"]> {
  const { account, results } = await loadAsUser(
    { ...call, writes: intent === "write", admitsConfined: true },
    (db, userId) => [selectEnterable(db, userId)],
  );
  keepSessionAlive(call, account);
  const organizations = results[0].filter(({ id }) => reaches(account, id));
  return { user: viewUser(account), organizations };
}

const facts = { modules, grants: grantsWhere(({ userId }) => eq(moduleGrant.userId, userId)) };

export async function getOwnMembership(
  call: Call,
  input: Inputs["me"]["getMembership"],
): Promise<Outputs["me"]["getMembership"]> {
  const { values, ...context } = await read({ ...call, writes: input.intent === "write" }, input, facts);
  const { account, organization: entered } = context;
  const own = ownMembership(context);
  if (!account) throw failure("UNAUTHORIZED");
  keepSessionAlive(call, account);
  const { id, slug, name, externalId } = entered;
  return {
    user: viewUser(account),
    organization: { id, slug, name, externalId },
    role: own.role.key,
    permissions: permissionsOf(
      { member: own, assignments: [], grants: values.grants },
      catalogueOf(entered, values.modules),
    ),
  };
}
