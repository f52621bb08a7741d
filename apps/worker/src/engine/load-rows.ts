// The one D1 call of a load. It admits nobody to an organization: `load.ts` does that.

import { confinedTo } from "@repo/policy";
import type { SQL } from "drizzle-orm";
import { connect, type Reader } from "../db/client.ts";
import { type Params, type Queries, type Results, selectAll } from "../db/statements.ts";
import { failure } from "../lib/errors.ts";
import { admit, type StoredAccount } from "./account.ts";
import { type Call, lookupFor, paramsFor } from "./call.ts";
import { type MemberRow, type StoredMember, toMember } from "./member-rows.ts";
import type { StoredOrganization } from "./organization-rows.ts";
import { type BaseQueries, baseQueries, type CallerQueries, callerQueries } from "./scope.ts";

export interface Loaded<Q extends Queries> {
  results: Results<Q>;
  /** The value that each placeholder had, which a guard needs again. */
  params: Params;
}

function callerQueriesFor(call: Call): CallerQueries {
  return callerQueries(connect(call.env.DB), lookupFor(call));
}

/** Reads the caller's account and the given queries in one D1 call. */
export async function loadAsUser<const Q extends Queries>(
  call: Call,
  queries: (db: Reader, userId: SQL) => Q,
  ownParams: Params = {},
): Promise<{ account: StoredAccount } & Loaded<Q>> {
  if (call.credential.kind === "service") throw failure("FORBIDDEN", { message: "Only a person can do this." });
  const { db, userId, account: accountQuery } = callerQueriesFor(call);
  const params = { ...ownParams, ...paramsFor(call) };
  const [[account], ...results] = await selectAll(
    call.env.DB,
    [accountQuery, ...(queries(db, userId) as Queries)],
    params,
  );
  const admitted = admit(call, account);
  if (!call.admitsConfined && confinedTo(admitted, admitted.session)) throw failure("SECOND_FACTOR_REQUIRED");
  return { account: admitted, results: results as Results<Q>, params };
}

async function loadAsService(
  call: Call,
  queries: Queries,
  ownParams: Params,
): Promise<{ account: undefined } & Loaded<Queries>> {
  const params = { ...ownParams, ...paramsFor(call) };
  return { account: undefined, results: await selectAll(call.env.DB, queries, params), params };
}

export interface OrganizationRows {
  /** Undefined for a service. */
  account: StoredAccount | undefined;
  organization: StoredOrganization | undefined;
  membership: StoredMember | undefined;
}

/** Reads the caller, their membership, the organization with its roles, and the given queries, at one moment. */
export async function loadOrganizationRows<const Q extends Queries>(
  call: Call,
  organizationId: SQL,
  queries: (base: BaseQueries) => Q,
  ownParams: Params = {},
): Promise<OrganizationRows & Loaded<Q>> {
  const base = baseQueries(callerQueriesFor(call), organizationId);
  const all = [base.membership, ...base.organizations.queries, ...(queries(base) as Queries)];
  const { account, results, params } =
    call.credential.kind === "service"
      ? await loadAsService(call, all, ownParams)
      : await loadAsUser({ ...call, admitsConfined: true }, () => all, ownParams);

  const [memberships, ...unread] = results;
  const [organizationRows] = unread;
  const [row] = memberships as MemberRow[];
  const [organization] = base.organizations.read(
    call.env,
    unread.splice(0, base.organizations.queries.length),
    call.seesDeleted,
  );
  const onlyOrganizationId = account && confinedTo(account, account.session);
  if (onlyOrganizationId && onlyOrganizationId !== organization?.id) throw failure("SECOND_FACTOR_REQUIRED");
  const membership = organization && row && toMember(row, organization.roles);
  // A deleted organization's rows are still there, and must not be read.
  const isHidden = !organization && (organizationRows as unknown[]).length > 0;
  return {
    account,
    organization,
    membership,
    results: (isHidden ? unread.map(() => []) : unread) as Results<Q>,
    params,
  };
}
