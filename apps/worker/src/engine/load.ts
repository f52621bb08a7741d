import type { PolicyContext } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { connect, type Reader } from "../db/client.ts";
import { type Params, type Queries, type Results, selectAll } from "../db/statements.ts";
import { failure } from "../lib/errors.ts";
import { log } from "../lib/log.ts";
import { admit, type StoredAccount } from "./account.ts";
import { type Call, lookupFor, paramsFor } from "./call.ts";
import { endLapsedRoles } from "./lapsed-roles.ts";
import { type StoredMember, toMember } from "./member-rows.ts";
import type { StoredOrganization } from "./organization-rows.ts";
import { callerQueries, type Scope } from "./scope.ts";

/** An id, a slug, or a subquery for the id. */
export type OrganizationRef = string | SQL;

export interface MemberContext extends PolicyContext {
  account: StoredAccount;
  organization: StoredOrganization;
  caller: StoredMember;
}

export interface GuestContext {
  account: StoredAccount;
  organization: StoredOrganization | undefined;
  caller: StoredMember | undefined;
}

interface Loaded<Q extends Queries> {
  results: Results<Q>;
  /** The value that each placeholder had, which a guard needs again. */
  params: Params;
}

/** Reads the caller's account and the given queries in one D1 call. */
export async function loadAsUser<const Q extends Queries>(
  call: Call,
  queries: (db: Reader, userId: SQL) => Q,
  extraParams: Params = {},
): Promise<{ account: StoredAccount } & Loaded<Q>> {
  const db = connect(call.env.DB);
  const holder = lookupFor(call);
  const params = { ...extraParams, ...paramsFor(call) };
  const [[account], ...results] = await selectAll(
    call.env.DB,
    [callerQueries(db)(holder).account, ...(queries(db, holder.userId) as Queries)],
    params,
  );
  return { account: admit(call, account), results: results as Results<Q>, params };
}

async function visit<const Q extends Queries>(
  call: Call,
  { organizationId, as, extraParams }: { organizationId: SQL; as: "guest" | "member"; extraParams?: Params },
  queries: (scope: Scope) => Q,
): Promise<GuestContext & Loaded<Q>> {
  const { membership, organizations, scopes } = callerQueries(connect(call.env.DB))(lookupFor(call)).in(organizationId);
  const { account, results, params } = await loadAsUser(
    call,
    () => [membership, ...organizations.queries, ...(queries(scopes[as]) as Queries)],
    extraParams,
  );
  const [[row], ...rest] = results;
  const [found] = organizations.read(rest.splice(0, organizations.queries.length));
  if (found?.hasLapsed) {
    await endLapsedRoles(call.env, found.id);
    return visit(call, { organizationId, as, extraParams }, queries);
  }
  const caller = found && row && toMember(row, found.roles);
  return { account, organization: found, caller, results: rest as Results<Q>, params };
}

/** Like `load`, for someone who need not be a member, such as the holder of an invitation. */
export function loadAsGuest<const Q extends Queries>(
  call: Call,
  organizationId: SQL,
  queries: (scope: Scope) => Q,
): Promise<GuestContext & Loaded<Q>> {
  return visit(call, { organizationId, as: "guest" }, queries);
}

const idOrSlug = sql.placeholder("organization");
/** A former slug still leads to its organization, so links survive a change. */
const namedOrganization = sql`coalesce((select organization_id from used_slug where slug = ${idOrSlug}), ${idOrSlug})`;

/**
 * Reads the session, the caller's membership, the organization with its roles, and the given queries
 * in one D1 call, and so at one moment. Refuses anyone who is not a member.
 */
export async function load<const Q extends Queries>(
  call: Call,
  {
    organizationId: ref,
    target,
    admitSuspended,
  }: { organizationId: OrganizationRef; target?: string | undefined; admitSuspended?: boolean },
  queries: (scope: Scope) => Q,
  extraParams: Params = {},
): Promise<MemberContext & Loaded<Q>> {
  const place =
    typeof ref === "string"
      ? { organizationId: namedOrganization, extraParams: { ...extraParams, organization: ref } }
      : { organizationId: ref, extraParams };
  const { account, organization, caller, ...loaded } = await visit(call, { ...place, as: "member" }, queries);
  // A key belongs to one membership, whichever others its holder has.
  if (!organization || !caller || (account.key && account.key.organizationId !== organization.id)) {
    const code = "NOT_A_MEMBER";
    log("warn", "access.denied", {
      code,
      userId: account.userId,
      organizationId: organization?.id ?? (typeof ref === "string" ? ref : null),
      target,
    });
    throw failure(code);
  }
  // The write path admits them, in order to refuse them with an entry.
  if (caller.suspended && !admitSuspended) throw failure("SUSPENDED");
  return { account, organization, caller, ...loaded };
}
