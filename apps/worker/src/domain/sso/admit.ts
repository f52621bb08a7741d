import { type AccountChange, decideJoinBySso, type Person } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { isEstablished } from "../../db/schema.ts";
import { runAll } from "../../db/statements.ts";
import { loadGuardedAsService } from "../../engine/as-system.ts";
import { serviceCall } from "../../engine/call.ts";
import { allFacts, type Fact, valueFact } from "../../engine/fact.ts";
import { untilCommitted } from "../../engine/retry.ts";
import { withinSeats } from "../../engine/seats.ts";
import type { Env } from "../../lib/env.ts";
import { failure, refusalFailure } from "../../lib/errors.ts";
import { joiningFacts, toJoining } from "../email-domain/facts.ts";
import { connection } from "./facts.ts";
import type { Flow } from "./flows.ts";

type Holder = Person & { isVerified: number; banned: number };

function holderOf(email: string): Fact<Holder | null> {
  return valueFact(
    () => sql`(select json_object('userId', id, 'name', name, 'email', email, 'isVerified', email_verified, 'banned', banned)
      from user where email = ${email} and ${isEstablished})`,
    (json) => JSON.parse(String(json)),
  );
}

function accountChangeFor(holder: Holder | null, arrived: Person): AccountChange | undefined {
  if (!holder) return { action: "account.created", ...arrived, isVerified: true };
  return holder.isVerified ? undefined : { action: "account.claimed", ...arrived, userId: holder.userId };
}

/**
 * A provider that renames someone cannot change their account's address. They sign in to the account that its record is
 * tied to, if it could have vouched for that one too, rather than to a second that no deactivation would reach.
 */
async function addressOfAccount(env: Env, organizationId: string, email: string): Promise<string> {
  const isOurs = (address: SQL): SQL => sql`exists (select 1 from domain
    where organization_id = ${organizationId} and verified and name = substr(${address}, instr(${address}, '@') + 1))`;
  const [tied] = await connect(env.DB).all<{
    email: string;
  }>(sql`select email_key email from scim_user join member on member.id = member_id
    where scim_user.organization_id = ${organizationId} and email = ${email} and ${isOurs(sql`email`)} and ${isOurs(sql`email_key`)}
      and not exists (select 1 from member where organization_id = ${organizationId} and user_id = (select id from user where user.email = ${email}))`);
  return tied?.email ?? email;
}

/**
 * Finds or makes the account for an address that the provider has vouched for, and its membership, in one write.
 * A refusal leaves neither. A test only asks what would happen.
 */
export async function admitFromSso(env: Env, flow: Flow, vouched: Omit<Person, "userId">): Promise<string> {
  const [email, name] = [await addressOfAccount(env, flow.organizationId, vouched.email), vouched.name];
  const actor = { kind: "sso" } as const;
  const call = serviceCall(env, actor);
  const [arrived, memberId] = [{ userId: crypto.randomUUID(), email, name }, crypto.randomUUID()];
  const facts = { connection, holder: holderOf(email), joining: allFacts(joiningFacts(email)) };
  const { userId, isFirstOwner } = await untilCommitted(call, async () => {
    const { organization, values, guard } = await loadGuardedAsService(call, flow.organizationId, facts);
    const { holder, joining } = values;
    if (!organization || organization.deletedAt || values.connection?.id !== flow.connectionId)
      throw failure("SSO_NOT_FOUND");
    const person = holder ?? arrived;
    // Under their new address, someone who was renamed is not in dispute over the old one.
    const isAddressDisputed = joining.isAddressDisputed && email === vouched.email;
    const decision = decideJoinBySso(toJoining(organization, person, { ...joining, isAddressDisputed }, memberId));
    if (decision.refusal) throw refusalFailure(decision);
    if (holder?.banned) throw failure("BANNED_USER");

    const idle = { guards: [guard], actor, at: new Date(), parts: [] };
    const plan = {
      ...idle,
      parts: [{ organization, changes: decision.changes }],
      accountChange: accountChangeFor(holder, arrived),
    };
    if (flow.isTest) await withinSeats(call, plan);
    return {
      plan: flow.isTest ? idle : plan,
      result: {
        userId: person.userId,
        isFirstOwner: joining.member?.role.key === "owner" && !values.connection.hasSignedInOwner,
      },
    };
  });
  if (isFirstOwner)
    await runAll(env.DB, [sql`update sso_connection set has_signed_in_owner = 1 where id = ${flow.connectionId}`]);
  return userId;
}
