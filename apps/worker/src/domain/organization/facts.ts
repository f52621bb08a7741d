import type { ProductOrganization } from "@repo/contract";
import type { Department } from "@repo/policy";
import { builtInRoles, type NewOrganization } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import type { Reader } from "../../db/client.ts";
import { organization } from "../../db/schema.ts";
import { now, type Select } from "../../db/statements.ts";
import { allFacts, constantFact, type Fact, rowsFact, unguarded, valueFact, versionsOf } from "../../engine/fact.ts";
import { countSeats } from "../../engine/seats.ts";
import { basePath, type Env } from "../../lib/env.ts";
import { departments } from "../department/facts.ts";

/** A product's `/{slug}` must not lead to our own pages. */
export function isReservedSlug(env: Env, slug: string): boolean {
  return slug === basePath(env).split("/")[1];
}

export function slugTaken(env: Env, slug: string | undefined): Fact<boolean> {
  if (slug === undefined) return constantFact(false);
  if (isReservedSlug(env, slug)) return constantFact(true);
  return valueFact(
    ({ organizationId }) =>
      // An imported organization's id may look like a slug.
      sql`(exists (select 1 from used_slug where slug = ${slug} and organization_id is not ${organizationId})
        or exists (select 1 from organization where id = ${slug} and id is not ${organizationId}))`,
    Boolean,
  );
}

export interface Overview {
  departments: Department[];
  hasGroups: boolean;
  hasOtherMembers: boolean;
  tallies: string;
  openRequests: number;
  seatsUsed: number | null;
}

/** For a row of `organization`. They are counted only where there is a limit. */
const seatsOfRow = sql<number | null>`iif(organization.seats is null, null, ${countSeats(sql`organization.id`)})`;

const seatsUsed: Fact<number | null> = unguarded(
  valueFact(
    ({ organizationId }) => sql`(select ${seatsOfRow} from organization where id = ${organizationId})`,
    (used) => used as number | null,
  ),
);

const openRequests = (organizationId: SQL): SQL =>
  sql`(select count(*) from role_request where organization_id = ${organizationId} and expires_at > ${now})`;

const hasOtherMembers = (organizationId: SQL): SQL =>
  sql`(select members > 1 from member_count where organization_id = ${organizationId} and role = '' and department_id = '')`;

/** What the view of an organization shows that its version does not cover, as one text. */
export function tallies(organizationId: SQL): SQL<string> {
  const seats = sql`(select ${seatsOfRow} from organization where id = ${organizationId})`;
  return sql<string>`json_array(${openRequests(organizationId)}, ${hasOtherMembers(organizationId)}, ${seats})`;
}

/** What the view of an organization shows beside its own row. */
export const overview: Fact<Overview> = unguarded(
  allFacts({
    departments: departments(),
    hasGroups: valueFact(
      ({ organizationId }) => sql`exists (select 1 from member_group where organization_id = ${organizationId})`,
      Boolean,
    ),
    seatsUsed,
    openRequests: valueFact(({ organizationId }) => openRequests(organizationId), Number),
    hasOtherMembers: valueFact(({ organizationId }) => hasOtherMembers(organizationId), Boolean),
    tallies: valueFact(({ organizationId }) => tallies(organizationId), String),
  }),
);

type CustomerRow = Omit<ProductOrganization, "createdAt" | "deletedAt"> & { createdAt: Date; deletedAt?: Date | null };

/** Organizations as the product sees them. */
export function selectCustomers(db: Reader, where: SQL | undefined, limit: number): Select<CustomerRow[]> {
  const { id, name, slug, externalId, seats, suspended, createdAt, deletedAt } = organization;
  return db
    .select({
      id,
      name,
      slug,
      externalId,
      seats,
      suspended,
      createdAt,
      deletedAt,
      seatsUsed: seatsOfRow.as("seats_used"),
    })
    .from(organization)
    .where(where)
    .orderBy(slug)
    .limit(limit);
}

export function toCustomer(row: CustomerRow): ProductOrganization {
  return { ...row, createdAt: row.createdAt.toISOString(), deletedAt: row.deletedAt?.toISOString() ?? null };
}

export function hasExternalId(externalId: string): SQL {
  return sql`external_id = ${externalId} and deleted_at is null`;
}

export function foundingIds(): Pick<NewOrganization, "memberId" | "roleIds"> {
  return {
    memberId: crypto.randomUUID(),
    roleIds: Object.fromEntries(Object.keys(builtInRoles).map((key) => [key, crypto.randomUUID()])),
  };
}

export function customerWithExternalId(externalId: string): Fact<ProductOrganization | undefined> {
  const where = hasExternalId(externalId);
  return ({ db }) =>
    rowsFact(selectCustomers(db, where, 1), versionsOf(organization, where), ([row]) => row && toCustomer(row));
}
