import type { Change } from "@repo/policy";
import { sql } from "drizzle-orm";
import type { Env } from "../lib/env.ts";
import { type Call, serviceCall } from "./call.ts";
import type { Facts } from "./fact.ts";
import { loaderDespiteLapses } from "./guard.ts";
import { loadOrganizationRows } from "./load-rows.ts";
import type { StoredOrganization } from "./organization-rows.ts";
import { untilCommitted } from "./retry.ts";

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
  const call: Call = { ...serviceCall(env, actor), seesDeleted: true };
  await untilCommitted(call, async () => {
    const loader = loaderDespiteLapses(command.facts);
    const { organization, results, params } = await loadOrganizationRows(
      call,
      sql`${command.organizationId}`,
      ({ openScope }) => loader.queries(openScope),
    );
    const { values, guard } = loader.read(results, organization?.roles ?? []);
    const parts = organization ? [{ organization, changes: command.decide(organization, values) }] : [];
    return { plan: { guards: [{ ...guard, params }], actor, at: new Date(), parts }, result: {} };
  });
}
