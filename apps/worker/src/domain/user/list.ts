import { emailAddress, type Inputs, type Outputs, type ProductUser } from "@repo/contract";
import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import * as z from "zod";
import { connect } from "../../db/client.ts";
import { user } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { hasTwoFactor } from "../../engine/member-rows.ts";
import { failure } from "../../lib/errors.ts";
import { fold } from "../../lib/fold.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";

/** Of one person. More would not fit a page. */
const membershipsShown = 200;

async function readUsers({ env }: Call, where: SQL | undefined, limit: number): Promise<ProductUser[]> {
  const { id, name, email, emailVerified, language, banned, createdAt } = user;
  const memberships = sql<string>`(select json_group_array(json_object('organization', json_object('id', id, 'name', name, 'slug', slug),
      'role', role, 'roleLabel', label, 'suspended', json(iif(suspended, 'true', 'false'))))
    from (select place.id, place.name, slug, member.role, label, member.suspended from member
      cross join organization place on place.id = member.organization_id
      cross join organization_role held on held.organization_id = place.id and held.role = member.role
      where member.user_id = user.id and deleted_at is null limit ${membershipsShown}))`;
  const ways = sql<string>`(select json_group_array(way) from (
    select iif(provider_id = 'credential', 'password', provider_id) way from account
      where user_id = user.id and (provider_id <> 'credential' or password is not null)
    union select 'passkey' from passkey where user_id = user.id))`;
  const [rows] = await selectAll(env.DB, [
    connect(env.DB)
      .select({
        id,
        name,
        email,
        emailVerified,
        language,
        banned,
        createdAt,
        twoFactor: sql`${hasTwoFactor}`.mapWith(Boolean).as("two_factor"),
        memberships: memberships.as("memberships"),
        ways: ways.as("ways"),
      })
      .from(user)
      .where(where)
      .orderBy(email)
      .limit(limit),
  ]);
  return rows.map((row) => ({
    ...row,
    createdAt: row.createdAt.toISOString(),
    memberships: JSON.parse(row.memberships),
    ways: JSON.parse(row.ways),
  }));
}

export async function getUser(call: Call, { userId }: Inputs["product"]["getUser"]): Promise<ProductUser> {
  const [found] = await readUsers(call, eq(user.id, userId), 1);
  if (!found) throw failure("USER_NOT_FOUND");
  return found;
}

/** An address is looked up, which costs the same among any number. A part of one has to be searched for. */
function matches(search: string): SQL {
  const { data: email } = emailAddress.safeParse(search);
  return email
    ? eq(user.email, email)
    : sql`(id = ${search} or instr(name_key, ${fold(search)}) or instr(email, ${search.toLowerCase()}))`;
}

export async function listUsers(
  call: Call,
  input: Inputs["product"]["listUsers"],
): Promise<Outputs["product"]["listUsers"]> {
  const after = readCursor(input.cursor, z.string());
  const search = input.search?.trim();
  const where = and(after === undefined ? undefined : gt(user.email, after), search ? matches(search) : undefined);
  const { rows, nextCursor } = cutPage(
    await readUsers(call, where, input.limit + 1),
    input.limit,
    ({ email }) => email,
  );
  return { items: rows, nextCursor };
}
