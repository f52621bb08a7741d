import type { Change } from "@repo/policy";
import { sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { selectAll } from "../db/statements.ts";
import type { Env } from "../lib/env.ts";
import { FactLoader, type Facts } from "./fact.ts";
import { guarded, untilCommitted } from "./guard.ts";
import { type StoredOrganization, selectOrganizations } from "./organization-rows.ts";

/** The write path for a change that nobody asked for. Its entries have no actor. */
export async function writeAsSystem<Values>(
  env: Env,
  command: {
    organizationId: string;
    facts: Facts<Values>;
    decide: (organization: StoredOrganization, values: Values) => Change[];
  },
): Promise<void> {
  await untilCommitted({ env, via: "system" }, async () => {
    const scope = { db: connect(env.DB), userId: sql`null`, organizationId: sql`${command.organizationId}` };
    const organizations = selectOrganizations(scope.db, scope.organizationId);
    const reading = new FactLoader(guarded(command.facts));
    const params = { now: Date.now() };
    const [...results] = await selectAll(env.DB, [...organizations.queries, ...reading.queries(scope)], params);
    const [organization] = organizations.read(results.splice(0, organizations.queries.length));
    const { values, guard } = reading.read(results, organization?.roles ?? []);
    const parts = organization ? [{ organization, changes: command.decide(organization, values) }] : [];
    return { plan: { guard: { ...guard, params }, actor: null, at: new Date(), parts }, result: {} };
  });
}
