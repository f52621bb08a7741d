import { asActor, decideLeaving, refuseAccountDeletion } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { checkProof } from "../../auth/reauthentication.ts";
import { connect } from "../../db/client.ts";
import { member } from "../../db/schema.ts";
import { type Call, lookupFor } from "../../engine/call.ts";
import { versionsOf } from "../../engine/fact.ts";
import { endLapsedRoles } from "../../engine/lapsed-roles.ts";
import { loadAsUser } from "../../engine/load-rows.ts";
import { selectMembers, toMember } from "../../engine/member-rows.ts";
import { selectOrganizations } from "../../engine/organization-rows.ts";
import { untilCommitted } from "../../engine/retry.ts";
import { refusalFailure } from "../../lib/errors.ts";
import { dependentsOf } from "../member/facts.ts";

/**
 * Leaves every organization and deletes the account in one batch. Better Auth's own deletion takes several
 * statements, and one that failed halfway would leave an owner who cannot sign in.
 */
export async function deleteAccount(call: Call, password: string | undefined): Promise<void> {
  const proofOf = await checkProof(call, password);
  await untilCommitted(call, async () => {
    const db = connect(call.env.DB);
    const userId = lookupFor(call).userId;
    const mine = eq(member.userId, userId);
    const joined = sql`select organization_id from member where ${mine}`;
    const organizations = selectOrganizations(db, joined);
    // One guard must cover every organization within D1's 100 parameters, so it cannot list each one's holdings.
    // Anything that the person gains or sends has an entry that names them, which is what it watches instead.
    const entries = sql`(select count(*) from audit_entry where organization_id in (${joined}) and target_id = ${userId})
      + (select count(*) from audit_entry where organization_id in (${joined}) and actor_id = ${userId})`;
    const fingerprint = sql`json_array(${userId}, ${versionsOf(member, mine)}, ${entries})`;
    const { account, results, params } = await loadAsUser(call, () => [
      db.select({ seen: sql<string>`${fingerprint}`.as("seen") }).from(sql`(select 1)`),
      selectMembers(db, { where: mine }),
      ...organizations.queries,
    ]);

    const [[guard], memberships, ...rest] = results;
    const contexts = organizations
      .read(rest)
      .flatMap((organization) =>
        memberships
          .filter(({ organizationId }) => organizationId === organization.id)
          .map((row) => ({ organization, actor: asActor(toMember(row, organization.roles)) })),
      );
    // The guard then raises, and the next attempt sees the earlier role.
    for (const { organization } of contexts)
      if (organization.hasLapsed) await endLapsedRoles(call.env, organization.id);
    const refused = refuseAccountDeletion(contexts, proofOf(account));
    if (refused) throw refusalFailure(refused);

    const parts = await Promise.all(
      contexts.map(async (context) => {
        const { queries, read } = dependentsOf()({ db, userId, organizationId: sql`${context.organization.id}` });
        const dependents = read(
          (await loadAsUser(call, () => queries)).results as unknown[],
          context.organization.roles,
        );
        return { ...context, changes: decideLeaving(context, dependents).changes ?? [] };
      }),
    );
    const plan = {
      guards: [{ fingerprint, seen: guard?.seen ?? "", params }],
      actor: { kind: "guest", person: account } as const,
      at: new Date(),
      parts,
      deletesAccount: account.userId,
    };
    return { plan, result: {} };
  });
}
