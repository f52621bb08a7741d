import {
  asActor,
  exclusionOf,
  hasShownTwoFactors,
  makerIdOf,
  type Permission,
  type PolicyContext,
  type Refusal,
  refuseActor,
  type ServiceActor,
} from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import type { Params, Queries } from "../db/statements.ts";
import { type Failure, failure } from "../lib/errors.ts";
import { log } from "../lib/log.ts";
import type { StoredAccount } from "./account.ts";
import { noteActivity } from "./activity.ts";
import type { Call } from "./call.ts";
import { endLapsedRoles } from "./lapsed-roles.ts";
import { type Loaded, loadOrganizationRows, type OrganizationRows } from "./load-rows.ts";
import type { StoredMember } from "./member-rows.ts";
import type { StoredOrganization } from "./organization-rows.ts";
import type { BaseQueries, Scope } from "./scope.ts";

/** An id, a slug, or a subquery for the id. */
export type OrganizationRef = string | SQL;

/** An organization, and an actor who has been let into it. */
export interface OrganizationContext extends PolicyContext {
  organization: StoredOrganization;
  actor: { kind: "member"; member: StoredMember } | ServiceActor;
  /** Undefined for a service. */
  account: StoredAccount | undefined;
}

/** Someone who is signed in, and need not be a member. */
export interface GuestContext extends OrganizationRows {
  account: StoredAccount;
}

/** For what concerns the caller's own membership, which a service lacks. */
export function ownMembership({ actor }: OrganizationContext): StoredMember {
  if (actor.kind !== "member") throw failure("FORBIDDEN", { message: "Only a member can do this." });
  return actor.member;
}

/** Ends any temporary role that is past its time and loads again, so that no query has to allow for one. */
async function loadCurrent<const Q extends Queries>(
  call: Call,
  organizationId: SQL,
  queries: (base: BaseQueries) => Q,
  params?: Params,
): Promise<OrganizationRows & Loaded<Q>> {
  for (;;) {
    const loaded = await loadOrganizationRows(call, organizationId, queries, params);
    if (!loaded.organization?.hasLapsed) return loaded;
    await endLapsedRoles(call.env, loaded.organization.id);
  }
}

/** Like `load`, for someone who need not be a member, such as the holder of an invitation. */
export async function loadAsGuest<const Q extends Queries>(
  call: Call,
  organizationId: SQL,
  queries: (scope: Scope) => Q,
): Promise<GuestContext & Loaded<Q>> {
  const { account, ...loaded } = await loadCurrent(call, organizationId, ({ openScope }) => queries(openScope));
  if (!account) throw failure("FORBIDDEN", { message: "Only a person can do this." });
  return { account, ...loaded };
}

const idOrSlug = sql.placeholder("organization");
/** A former slug still leads to its organization, so links survive a change. */
const namedOrganization = sql`coalesce((select organization_id from used_slug where slug = ${idOrSlug}), ${idOrSlug})`;

export interface LoadOptions {
  organizationId: OrganizationRef;
  /** Without it the queries find nothing, and the answer is `FORBIDDEN`. */
  requires?: Permission | undefined;
  /** The id of whom the request concerns, for the log. */
  target?: string | undefined;
  /** Lets in a member who is to be refused, so that the write path can record it. */
  forWrite?: boolean;
}

/** Logs it. A read never writes to the trail: a link or a page left open could fill that in someone's name. */
export function refusedRead({ actor, organization }: OrganizationContext, code: Refusal = "FORBIDDEN"): Failure {
  log("warn", "access.denied", { code, userId: makerIdOf(actor), organizationId: organization.id });
  return failure(code);
}

function admitToOrganization(
  call: Call,
  { account, organization, membership }: OrganizationRows,
  options: LoadOptions,
): OrganizationContext {
  if (call.credential.kind === "service") {
    if (!organization) throw failure("ORGANIZATION_NOT_FOUND");
    return { account, organization, actor: call.credential.actor };
  }
  // A key belongs to one membership, whichever others its holder has.
  const isOthersKey = account?.key && account.key.organizationId !== organization?.id;
  if (account && organization && membership && !isOthersKey) {
    const twoFactor = hasShownTwoFactors(account, account.session);
    return { account, organization, actor: asActor({ ...membership, twoFactor }) };
  }
  const named = typeof options.organizationId === "string" ? options.organizationId : null;
  const code = "NOT_A_MEMBER";
  log("warn", "access.denied", {
    code,
    userId: account?.userId,
    organizationId: organization?.id ?? named,
    target: options.target,
  });
  throw failure(code);
}

/**
 * Reads the session, the caller's membership, the organization with its roles, and the given queries
 * in one D1 call, and so at one moment. Refuses any person who is not a member.
 */
export async function load<const Q extends Queries>(
  call: Call,
  options: LoadOptions,
  queries: (scope: Scope) => Q,
  ownParams: Params = {},
): Promise<OrganizationContext & Loaded<Q>> {
  const { organizationId: ref } = options;
  const { results, params, ...rows } = await loadCurrent(
    call,
    typeof ref === "string" ? namedOrganization : ref,
    (base) => queries(call.credential.kind === "service" ? base.openScope : base.memberScope(options.requires)),
    typeof ref === "string" ? { ...ownParams, organization: ref } : ownParams,
  );
  const context = admitToOrganization(call, rows, options);
  const exclusion =
    context.actor.kind === "member" &&
    exclusionOf(context.organization, context.actor.member, context.account?.session ?? null);
  if (exclusion) throw refusedRead(context, exclusion);
  const refusal = options.forWrite ? undefined : refuseActor(context.actor, options.requires);
  if (refusal) throw refusedRead(context, refusal);
  if (context.actor.kind === "member") noteActivity(call.env, context.actor.member);
  return { ...context, results, params };
}
