import { type Inputs, normalizeAddress, type Outputs } from "@repo/contract";
import { and, gt, type SQL, sql } from "drizzle-orm";
import * as z from "zod";
import { connect } from "../../db/client.ts";
import { organization } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { fold } from "../../lib/fold.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { hasExternalId, selectCustomers, toCustomer } from "./facts.ts";

function matches(search: string): SQL {
  return sql`(instr(lower(name), lower(${search})) or instr(slug, ${fold(search).replaceAll(" ", "-")})
    or id in (select organization_id from member where user_id = (select id from user where email = ${normalizeAddress(search)})))`;
}

export async function listForProduct(
  { env }: Call,
  input: Inputs["product"]["listOrganizations"],
): Promise<Outputs["product"]["listOrganizations"]> {
  const after = readCursor(input.cursor, z.string());
  const search = input.search?.trim();
  const where = and(
    after === undefined ? undefined : gt(organization.slug, after),
    input.externalId ? hasExternalId(input.externalId) : undefined,
    search ? matches(search) : undefined,
  );
  const [found] = await selectAll(env.DB, [selectCustomers(connect(env.DB), where, input.limit + 1)], {
    now: Date.now(),
  });
  const { rows, nextCursor } = cutPage(found, input.limit, ({ slug }) => slug);
  return { items: rows.map(toCustomer), nextCursor };
}
