import { type OperatorStatus, operatorStatus } from "@repo/policy";
import type { StoredAccount } from "../engine/account.ts";
import { type Call, serviceCall } from "../engine/call.ts";
import { loadAsUser } from "../engine/load-rows.ts";
import { configurationOf, type Env } from "../lib/env.ts";

export function operatorStatusOf(env: Env, account: StoredAccount): OperatorStatus {
  return operatorStatus(configurationOf(env).operators, account, account.session);
}

/** The call as an operator's, or undefined if its caller is none. Only a browser's session can be one. */
export async function asOperator(call: Call): Promise<Call | undefined> {
  if (call.credential.kind !== "cookie") return undefined;
  const { account } = await loadAsUser(call, () => []);
  if (operatorStatusOf(call.env, account) !== "operator") return undefined;
  const { userId, name, email } = account;
  return serviceCall(call.env, { kind: "operator", person: { userId, name, email } }, { writes: call.writes });
}
