import type { Change } from "@repo/policy";
import { sql } from "drizzle-orm";
import type { Env } from "../lib/env.ts";
import { type Call, serviceCall } from "./call.ts";
import type { Facts } from "./fact.ts";
import { type Guard, loaderDespiteLapses } from "./guard.ts";
import { loadOrganizationRows } from "./load-rows.ts";
import type { StoredOrganization } from "./organization-rows.ts";
import { untilCommitted } from "./retry.ts";

/** Loads facts for a service, with the guard that a commit needs. It sees a deleted organization, and ends no role first. */
export async function loadGuardedAsService<Values extends object>(
  call: Call,
  organizationId: string,
  facts: Facts<Values>,
): Promise<{ organization: StoredOrganization | undefined; values: Values; guard: Guard }> {
  const loader = loaderDespiteLapses(facts);
  const { organization, results, params } = await loadOrganizationRows(
    { ...call, seesDeleted: true },
    sql`${organizationId}`,
    ({ openScope }) => loader.queries(openScope),
  );
  const { values, guard } = loader.read(results, organization?.roles ?? []);
  return { organization, values, guard: { ...guard, params } };
}

/** The write path for a change that nobody asked for. It runs while a role has lapsed too, since it is what ends one. */
export async function writeAsSystem<Values extends object>(
  env: Env,
  command: {
    organizationId: string;
    facts: Facts<Values>;
    decide: (organization: StoredOrganization, values: Values) => Change[];
  },
): Promise<void> {
  const actor = { kind: "system" } as const;
  const call = serviceCall(env, actor);
  await untilCommitted(call, async () => {
    const { organization, values, guard } = await loadGuardedAsService(call, command.organizationId, command.facts);
    const parts = organization ? [{ organization, changes: command.decide(organization, values) }] : [];
    return { plan: { guards: [guard], actor, at: new Date(), parts }, result: {} };
  });
}
