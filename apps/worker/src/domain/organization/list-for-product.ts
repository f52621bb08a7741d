import { emailAddress, type Inputs, type Outputs, type ProductOrganization } from "@repo/contract";
import { restorableMs } from "@repo/policy";
import { and, gt, isNull, type SQL, sql } from "drizzle-orm";
import * as z from "zod";
import { connect } from "../../db/client.ts";
import { organization } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { failure } from "../../lib/errors.ts";
import { fold } from "../../lib/fold.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { hasExternalId, selectCustomers, toCustomer } from "./facts.ts";

/** An address is looked up, which costs the same among any number. A name has to be searched for. */
function matches(search: string): SQL {
  const { data: email } = emailAddress.safeParse(search);
  if (email)
    return sql`id in (select organization_id from member where user_id = (select id from user where email = ${email}))`;
  return sql`(id = ${search} or external_id = ${search} or instr(lower(name), lower(${search})) or instr(slug, ${fold(search).replaceAll(" ", "-")}))`;
}

const isRestorable = (): SQL => sql`deleted_at > ${Date.now() - restorableMs} and purged_at is null`;

export async function getForProduct(
  { env }: Call,
  { organizationId }: Inputs["product"]["getOrganization"],
): Promise<ProductOrganization> {
  const where = sql`id = coalesce((select organization_id from used_slug where slug = ${organizationId}), ${organizationId})
    and (deleted_at is null or ${isRestorable()})`;
  const [[found]] = await selectAll(env.DB, [selectCustomers(connect(env.DB), where, 1)], { now: Date.now() });
  if (!found) throw failure("ORGANIZATION_NOT_FOUND");
  return toCustomer(found);
}

export async function listForProduct(
  { env }: Call,
  input: Inputs["product"]["listOrganizations"],
): Promise<Outputs["product"]["listOrganizations"]> {
  const after = readCursor(input.cursor, z.string());
  const search = input.search?.trim();
  const where = and(
    after === undefined ? undefined : gt(organization.slug, after),
    input.deleted ? isRestorable() : isNull(organization.deletedAt),
    input.externalId ? hasExternalId(input.externalId) : undefined,
    search ? matches(search) : undefined,
  );
  const [found] = await selectAll(env.DB, [selectCustomers(connect(env.DB), where, input.limit + 1)], {
    now: Date.now(),
  });
  const { rows, nextCursor } = cutPage(found, input.limit, ({ slug }) => slug);
  return { items: rows.map(toCustomer), nextCursor };
}
