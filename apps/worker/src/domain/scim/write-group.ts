import { limits } from "@repo/contract";
import { decideGroupDeletion, decideGroupPush, type Group, limitExceeded } from "@repo/policy";
import { sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { scimListing, scimUser } from "../../db/schema.ts";
import { listOf, selectAll } from "../../db/statements.ts";
import { constantFact, type Fact, rowsFact, valueFact, versionsOf } from "../../engine/fact.ts";
import { write } from "../../engine/write.ts";
import { refusalFailure } from "../../lib/errors.ts";
import { groupedMembers, groups, type StoredGroup } from "../group/facts.ts";
import { notFound, type ScimClient, tokensOrganization, untilCurrent } from "./client.ts";
import { groupMembers, groupType } from "./protocol/attributes.ts";
import { ScimError } from "./protocol/errors.ts";
import { type MemberEdits, readMemberEdits, unknownMember } from "./protocol/member-edits.ts";
import { type Operation, operationsOfObject, readOperations } from "./protocol/operations.ts";
import { applyOperations } from "./protocol/patch.ts";
import type { Resource } from "./protocol/values.ts";
import { findScimGroup, selectPushedGroup } from "./read-groups.ts";
import { viewScimGroup } from "./view.ts";

type Saved = Pick<StoredGroup, "id" | "name" | "externalId" | "createdAt" | "updatedAt">;

const isOfMembers = ({ path }: Operation): boolean => path[0] === groupMembers;

function namesAfter(
  group: Pick<Group, "name" | "externalId"> | undefined,
  operations: Operation[],
): Pick<Group, "name" | "externalId"> {
  const stored = { displayName: group?.name, externalId: group?.externalId };
  const { displayName, externalId } = applyOperations(
    groupType,
    stored,
    operations.filter((operation) => !isOfMembers(operation)),
  );
  if ([displayName, externalId].some((text) => String(text).length > limits.searchLength))
    throw new ScimError(
      "invalidValue",
      `A group's displayName and externalId can have ${limits.searchLength} characters.`,
    );
  return { name: String(displayName), externalId: externalId === undefined ? null : String(externalId) };
}

/** The ids that a whole list differs in, and that list's version, so that a write is no larger than what it changes. */
async function differences(
  client: ScimClient,
  groupId: string,
  { replace, add, remove }: MemberEdits,
): Promise<{ ids: string[]; version: number | undefined }> {
  if (!replace && add.size + remove.size <= limits.bulk) return { ids: [...add, ...remove], version: undefined };
  const { DB } = client.call.env;
  const listing = connect(DB)
    .select({ id: scimListing.scimUserId })
    .from(scimListing)
    .where(sql`group_id = ${groupId} and +organization_id = ${client.token.organizationId}`);
  const [[group], rows] = await selectAll(DB, [selectPushedGroup(client, groupId), listing]);
  const listed = new Set(rows.map(({ id }) => id));
  const ids = [...add.difference(listed), ...(replace ? listed.difference(add) : remove.intersection(listed))];
  if (ids.length > limits.reassigned) throw refusalFailure(limitExceeded(limits.reassigned));
  return { ids, version: group?.version };
}

function recordsIn(groupId: string, ids: string[]): Fact<{ id: string; memberId: string | null; isListed: number }[]> {
  return ({ db, organizationId }) => {
    const where = sql`scim_user.id in ${listOf(ids)} and +organization_id = ${organizationId}`;
    const isListed = sql<number>`exists (select 1 from scim_listing where group_id = ${groupId} and scim_user_id = scim_user.id)`;
    const query = db
      .select({ id: scimUser.id, memberId: scimUser.memberId, isListed: isListed.as("is_listed") })
      .from(scimUser)
      .where(where);
    return rowsFact(query, versionsOf(scimUser, where), (rows) => rows);
  };
}

function saveGroup(client: ScimClient, id: string, operations: Operation[], { isNew = false } = {}): Promise<Saved> {
  const edits = readMemberEdits(operations.filter(isOfMembers));
  return untilCurrent(async () => {
    const { ids, version } = await differences(client, id, edits);
    const { values, changes, at } = await write(client.call, {
      organizationId: tokensOrganization,
      requires: "member:update",
      attempt: { action: "scim.group_listed" },
      params: { token: client.token.id },
      facts: {
        groups,
        records: recordsIn(id, ids),
        // Additions and removals do not rest on the rest of the list, so they do not collide with each other.
        isCurrent:
          version === undefined
            ? constantFact(true)
            : valueFact(() => sql`(select version = ${version} from member_group where id = ${id})`, Boolean),
        ...groupedMembers(() => sql`(select member_id from scim_user where id in ${listOf(ids)})`, id),
      },
      decide: (context, { records, isCurrent, ...state }, now) => {
        const group = state.groups.find((each) => each.id === id && each.pushed);
        if (!group && !isNew) throw notFound("group");
        if (!isCurrent) return { refusal: "CHANGED_SINCE" };
        const wanted = { id, ...namesAfter(group, operations) };
        client.note.subject = wanted.name;
        const found = new Set(records.map((record) => record.id));
        const stranger = ids.find((each) => edits.add.has(each) && !found.has(each));
        if (stranger !== undefined) throw unknownMember(stranger);
        const added = records.filter((record) => edits.add.has(record.id) && !record.isListed);
        const removed = records.filter((record) => !edits.add.has(record.id) && record.isListed);
        return decideGroupPush(context, { ...state, wanted, added, removed, listed: group?.listed ?? 0, limits, now });
      },
    });
    const before = values.groups.find((each) => each.id === id);
    return {
      id,
      ...namesAfter(before, operations),
      createdAt: before?.createdAt ?? at,
      updatedAt: before && changes.length === 0 ? before.updatedAt : at,
    };
  });
}

/** What a whole resource leaves out is cleared. */
function replacing(body: Resource): Operation[] {
  return [{ displayName: null, externalId: null, members: [] }, body].flatMap((sent) =>
    operationsOfObject(groupType, "replace", sent),
  );
}

/** The answer is worked out, since a read after the commit could fail. Without `id` the group is new. */
export async function putScimGroup(client: ScimClient, body: Resource, id?: string): Promise<Resource> {
  const operations = replacing(body);
  const saved = await saveGroup(client, id ?? crypto.randomUUID(), operations, { isNew: id === undefined });
  const members = [...readMemberEdits(operations.filter(isOfMembers)).add].map((each) => ({ id: each }));
  return viewScimGroup(client.base, saved, members);
}

export function patchScimGroup(client: ScimClient, id: string, body: Resource): Promise<Saved> {
  return saveGroup(client, id, readOperations(groupType, body));
}

export async function deleteScimGroup(client: ScimClient, id: string): Promise<void> {
  await findScimGroup(client, id);
  await write(client.call, {
    organizationId: tokensOrganization,
    requires: "member:update",
    attempt: { action: "group.deleted" },
    params: { token: client.token.id },
    facts: {
      groups,
      ...groupedMembers(
        () => sql`(select id from member where role_group_id = ${id} limit ${limits.reassigned + 1})`,
        id,
      ),
    },
    decide: (context, state) => decideGroupDeletion(context, id, { ...state, limits }),
  });
}
