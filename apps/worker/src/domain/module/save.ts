import { type Inputs, limits } from "@repo/contract";
import { decideModule, type Module, type ModuleEdit, unlessEdited } from "@repo/policy";
import { and, eq, inArray, notInArray, sql } from "drizzle-orm";
import { moduleGrant } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { allFacts } from "../../engine/fact.ts";
import { write } from "../../engine/write.ts";
import { temporaryAdminIds, temporaryAdmins } from "../member/facts.ts";
import { grantsWhere, modules } from "./facts.ts";

function comparable(module: Module | null | undefined): unknown {
  return module && [module.name, module.billing, module.roles.map(({ key, name, actions }) => [key, name, actions])];
}

/** Without `wanted`, deletes it. */
export async function replaceModule(
  call: Call,
  { organizationId, key, expected }: Pick<Inputs["modules"]["save"], "organizationId" | "key" | "expected">,
  wanted?: Module,
): Promise<void> {
  const kept = listOf(wanted?.roles.map((role) => role.key) ?? []);
  await write(call, {
    organizationId,
    requires: "ac:update",
    attempt: { action: wanted ? "module.saved" : "module.deleted" },
    facts: {
      modules,
      temporary: allFacts<ModuleEdit["temporary"]>({
        admins: temporaryAdmins,
        grants: grantsWhere((scope) =>
          and(inArray(moduleGrant.userId, temporaryAdminIds(scope)), sql`+${moduleGrant.module} = ${key}`),
        ),
      }),
      orphans: grantsWhere(
        () => and(eq(moduleGrant.module, key), notInArray(moduleGrant.role, kept)),
        limits.reassigned + 1,
      ),
    },
    decide: (context, values) =>
      unlessEdited(
        comparable(expected),
        comparable(values.modules.find((each) => each.key === key) ?? null),
        decideModule(context, { ...values, key, wanted, limits }),
      ),
  });
}

export async function saveModule(call: Call, input: Inputs["modules"]["save"]): Promise<Module> {
  const roles = input.roles.map(({ key, name, actions }) => ({ key, name, actions: [...new Set(actions)] }));
  const wanted = { key: input.key, name: input.name, billing: input.billing, roles };
  await replaceModule(call, input, wanted);
  return wanted;
}
