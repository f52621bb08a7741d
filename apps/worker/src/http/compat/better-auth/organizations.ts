import { nameSchema as name, slug } from "@repo/contract";
import { maySeeInvitations } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import * as z from "zod";
import { connect } from "../../../db/client.ts";
import { usedSlug } from "../../../db/schema.ts";
import { createOrganization } from "../../../domain/organization/create.ts";
import { deleteOrganization } from "../../../domain/organization/delete.ts";
import { updateOrganization } from "../../../domain/organization/update.ts";
import { reaches } from "../../../engine/account.ts";
import { type Call, lookupFor } from "../../../engine/call.ts";
import { load, ownMembership } from "../../../engine/load.ts";
import { loadAsUser } from "../../../engine/load-rows.ts";
import { selectOrganizations } from "../../../engine/organization-rows.ts";
import { failure } from "../../../lib/errors.ts";
import { activeOrganization, namedOrActive, setActive, setActiveAfterWrite } from "./active-organization.ts";
import { listInvitations } from "./invitations.ts";
import { listMembers } from "./list-members.ts";
import { id, pluginMember, pluginOrganization } from "./shapes.ts";

// Both are copied into the trail, so they are kept small.
const settings = z.object({
  name,
  slug,
  logo: z.string().max(2000).nullish(),
  metadata: z
    .record(z.string(), z.unknown())
    .transform((value) => JSON.stringify(value))
    .pipe(z.string().max(8000))
    .optional(),
});

export async function create(call: Call, body: unknown): Promise<object> {
  const { keepCurrentActiveOrganization, ...input } = settings
    .extend({ keepCurrentActiveOrganization: z.boolean().optional() })
    .parse(body);
  const context = await createOrganization(call, input);
  const { organization } = context;
  if (!keepCurrentActiveOrganization) await setActiveAfterWrite(call, organization.id);
  return { ...pluginOrganization(organization), members: [pluginMember(ownMembership(context))] };
}

export async function update(call: Call, body: unknown): Promise<object> {
  const { data, organizationId } = z
    .object({ data: settings.partial().strict(), organizationId: id.optional() })
    .parse(body);
  const updated = await updateOrganization(call, {
    ...data,
    organizationId: await namedOrActive(call, organizationId),
  });
  return pluginOrganization(updated.organization);
}

export async function remove(call: Call, body: unknown): Promise<object> {
  return pluginOrganization(await deleteOrganization(call, z.object({ organizationId: id }).parse(body)));
}

/** Ours, because a slug that an organization once had is taken too. */
export async function checkSlug(call: Call, body: unknown): Promise<object> {
  const wanted = z.object({ slug }).parse(body);
  const { results } = await loadAsUser(call, (db) => [
    db.select().from(usedSlug).where(eq(usedSlug.slug, wanted.slug)),
  ]);
  if (results[0].length > 0) throw failure("SLUG_TAKEN");
  return { status: true };
}

const named = z.object({ organizationId: id.nullish(), organizationSlug: id.optional() });

async function whichOrganization(call: Call, input: unknown): Promise<string | undefined> {
  const { organizationSlug, organizationId } = named.parse(input);
  return organizationSlug || organizationId || activeOrganization(call);
}

/** Those in which neither the caller nor the organization is suspended. */
export async function list(call: Call): Promise<object[]> {
  const joined = sql`select organization_id from member where user_id = ${lookupFor(call).userId} and not suspended`;
  const { queries, read } = selectOrganizations(connect(call.env.DB), joined);
  const { account, results } = await loadAsUser({ ...call, admitsConfined: true }, () => queries);
  return read(call.env, [...results])
    .filter((organization) => !organization.suspended && reaches(account, organization.id))
    .map(pluginOrganization);
}

export async function getOrganization(call: Call, query: unknown): Promise<object | null> {
  const organizationId = await whichOrganization(call, query);
  return organizationId ? pluginOrganization((await load(call, { organizationId }, () => [])).organization) : null;
}

/** An `organizationId` of null clears it. */
export async function setActiveOrganization(call: Call, body: unknown): Promise<object | null> {
  const organizationId = named.parse(body).organizationId === null ? undefined : await whichOrganization(call, body);
  const { organization } = await (organizationId
    ? load(call, { organizationId }, () => [])
    : loadAsUser(call, () => []).then(() => ({ organization: null })));
  await setActive(call, organization?.id ?? null);
  return organization && pluginOrganization(organization);
}

export async function getFullOrganization(call: Call, query: unknown): Promise<object | null> {
  const input = z.object({ membersLimit: z.coerce.number().int().min(1).optional() }).parse(query);
  const organizationId = await whichOrganization(call, query);
  if (!organizationId) return null;
  const [{ organization, actor }, { members }] = await Promise.all([
    load(call, { organizationId }, () => []),
    listMembers(call, { organizationId, limit: input.membersLimit }),
  ]);
  const invitations = maySeeInvitations(actor) ? await listInvitations(call, { organizationId }) : [];
  return { ...pluginOrganization(organization), members, invitations };
}
