import type { AnyContractProcedure } from "@orpc/contract";
import { type AnyProcedure, type AnyRouter, implement } from "@orpc/server";
import { contract } from "@repo/contract";
import { lacksReason } from "@repo/policy";
import { asOperator } from "../auth/operators.ts";
import { accessRoutes } from "../domain/access/routes.ts";
import { apiKeyRoutes } from "../domain/api-key/routes.ts";
import { auditRoutes } from "../domain/audit/routes.ts";
import { departmentRoutes } from "../domain/department/routes.ts";
import { domainRoutes } from "../domain/email-domain/routes.ts";
import { groupRoutes } from "../domain/group/routes.ts";
import { healthRoutes } from "../domain/health/routes.ts";
import { importRoutes } from "../domain/import/routes.ts";
import { invitationRoutes } from "../domain/invitation/routes.ts";
import { memberRoutes } from "../domain/member/routes.ts";
import { moduleRoutes } from "../domain/module/routes.ts";
import { noticeRoutes } from "../domain/notice/routes.ts";
import { organizationRoutes } from "../domain/organization/routes.ts";
import { requestRoutes } from "../domain/request/routes.ts";
import { resourceRoutes } from "../domain/resource/routes.ts";
import { reviewRoutes } from "../domain/review/routes.ts";
import { roleRoutes } from "../domain/role/routes.ts";
import { scimRoutes } from "../domain/scim/routes.ts";
import { ssoRoutes } from "../domain/sso/routes.ts";
import { userRoutes } from "../domain/user/routes.ts";
import { webhookRoutes } from "../domain/webhook/routes.ts";
import type { Call } from "../engine/call.ts";
import type { Routes } from "../engine/routes.ts";
import type { Env } from "../lib/env.ts";
import { failure, invalidInput } from "../lib/errors.ts";
import { authenticate, type IncomingRequest } from "./authenticate.ts";
import { compatRoutes } from "./compat/routes.ts";

const routes: Routes = {
  ...accessRoutes,
  ...apiKeyRoutes,
  ...auditRoutes,
  ...departmentRoutes,
  ...domainRoutes,
  ...groupRoutes,
  ...scimRoutes,
  ...healthRoutes,
  ...importRoutes,
  ...invitationRoutes,
  ...memberRoutes,
  ...moduleRoutes,
  ...noticeRoutes,
  ...organizationRoutes,
  ...requestRoutes,
  ...resourceRoutes,
  ...reviewRoutes,
  ...roleRoutes,
  ...ssoRoutes,
  ...userRoutes,
  ...webhookRoutes,
  ...compatRoutes,
};

async function admit(incoming: IncomingRequest, procedure: AnyContractProcedure): Promise<Call> {
  // RPC posts its reads too, so it is the procedure's REST method that marks a write.
  const { route, meta } = procedure["~orpc"];
  const call = await authenticate(incoming, { writes: route.method !== "GET" && !meta.reads });
  if (meta.forProduct && call.credential.kind !== "service") {
    const ofOperator = meta.admitsOperator ? await asOperator(call) : undefined;
    if (!ofOperator) throw failure("FORBIDDEN", { message: "This route takes the product key." });
    return ofOperator;
  }
  if (
    call.credential.kind === "key" &&
    !meta.admitsApiKey &&
    !/{(organizationId|orgId|membershipId)}/.test(route.path ?? "")
  ) {
    throw failure("FORBIDDEN", { message: "An API key acts only inside its organization." });
  }
  return call;
}

function requireOperatorsReason({ credential, writes }: Call, input: { reason?: string }): void {
  if (writes && credential.kind === "service" && lacksReason(credential.actor, input.reason))
    throw invalidInput({ field: "reason", message: "An operator must give one" });
}

/** `Routes` has checked each handler's types against the contract, so they can be treated alike here. */
type AnyHandler = (from: Call | Env, input: unknown) => Promise<unknown>;

function implementProcedure(procedure: AnyContractProcedure, handler: AnyHandler): AnyProcedure {
  const { meta, outputSchema } = procedure["~orpc"];
  // Added to a router rather than to a procedure, the middleware runs before the input is validated.
  const admitted = implement({ procedure })
    .$context<IncomingRequest>()
    .use(async ({ context, next }) =>
      next({ context: { from: meta.public ? context.env : await admit(context, procedure) } }),
    );
  return admitted.procedure.handler(async ({ context, input }) => {
    if (meta.admitsOperator) requireOperatorsReason(context.from as Call, input as { reason?: string });
    const output = await handler(context.from, input);
    return outputSchema ? output : undefined;
  });
}

function assemble(): Record<string, Record<string, AnyProcedure>> {
  const groups: Record<string, Record<string, AnyProcedure>> = {};
  for (const [group, procedures] of Object.entries(contract)) {
    groups[group] = {};
    for (const [name, procedure] of Object.entries<AnyContractProcedure>(procedures)) {
      groups[group][name] = implementProcedure(procedure, routes[`${group}.${name}` as keyof Routes] as AnyHandler);
    }
  }
  return groups;
}

export const router: AnyRouter = assemble();
