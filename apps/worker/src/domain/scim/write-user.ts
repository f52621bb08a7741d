import { limits } from "@repo/contract";
import {
  type Decision,
  decideScimUser,
  decideScimUserDeletion,
  isSameName,
  type PolicyContext,
  type Provisioning,
  type WantedScimUser,
} from "@repo/policy";
import { and, sql } from "drizzle-orm";
import { isEstablished } from "../../db/schema.ts";
import { now } from "../../db/statements.ts";
import { type Facts, unguarded, valueFact } from "../../engine/fact.ts";
import { type Written, write } from "../../engine/write.ts";
import { failure } from "../../lib/errors.ts";
import { personWhere } from "../account/facts.ts";
import { departments } from "../department/facts.ts";
import { domains } from "../email-domain/facts.ts";
import { groups } from "../group/facts.ts";
import { invitationsWhere, isPending } from "../invitation/facts.ts";
import { dependentsOf, isFull, oneMember, ownerOtherThan } from "../member/facts.ts";
import { type ScimClient, tokensOrganization, untilCurrent } from "./client.ts";
import { type StoredScimUser, scimUsersById } from "./facts.ts";
import { toWanted } from "./person.ts";
import { userType } from "./protocol/attributes.ts";
import { attributesIn } from "./protocol/patch.ts";
import type { Resource } from "./protocol/values.ts";
import { findScimUser } from "./read-users.ts";
import { viewScimUser } from "./view.ts";

const [recordId, email, userNameKey] = ["record", "email", "userName"].map((name) => sql.placeholder(name));

const ofAddress = sql`(select id from user where email = ${email})`;
/** The person whom the record is tied to, or else who has its address. */
const person = {
  userId: sql`coalesce((select user_id from member where id = (select member_id from scim_user where id = ${recordId})), ${ofAddress})`,
};
const dayMs = 24 * 60 * 60 * 1000;

/** Kept between requests, so that their SQL is rendered once. */
const facts = {
  records: scimUsersById(
    ({ organizationId }) => sql`(select ${recordId}
      union all select id from scim_user where organization_id = ${organizationId} and email = ${email}
      union all select id from scim_user where member_id = (select id from member where organization_id = ${organizationId} and user_id = ${ofAddress}))`,
  ),
  isNameTaken: valueFact(
    ({ organizationId }) =>
      sql`exists (select 1 from scim_user where organization_id = ${organizationId} and user_name_key = ${userNameKey} and id <> ${recordId})`,
    Boolean,
  ),
  target: oneMember(person),
  // The member's version covers it.
  memberGroupIds: unguarded<string[]>(
    valueFact(
      ({ organizationId }) => sql`(select json_group_array(group_id) from group_member
        where member_id = (select id from member where organization_id = ${organizationId} and user_id = ${person.userId}))`,
      (json) => JSON.parse(String(json)),
    ),
  ),
  dependents: dependentsOf(person),
  otherOwner: ownerOtherThan(person),
  isOwnerTold: valueFact(
    ({
      organizationId,
    }) => sql`coalesce((select at > ${now} - ${sql.raw(String(dayMs))} and target_id = ${person.userId} from audit_entry indexed by entry_by_action
      where organization_id = ${organizationId} and action = 'scim.last_owner_kept' order by seq desc limit 1), 0)`,
    Boolean,
  ),
  invitations: invitationsWhere(() =>
    and(isPending, sql`invitation.email in (${email}, (select email from scim_user where id = ${recordId}))`),
  ),
  account: personWhere(sql`email = ${email} and ${isEstablished}`),
  isDirectoryFull: valueFact(
    ({ organizationId }) =>
      sql`(select scim_users >= ${limits.members} from organization where id = ${organizationId})`,
    Boolean,
  ),
  departments: departments(),
  domains,
  groups,
  isFull,
};

type Loaded = typeof facts extends Facts<infer Values> ? Values : never;

/** `known` is the record as it was read before, which chose the address that the facts are about. */
async function writeUser(
  { call, token }: ScimClient,
  about: Pick<WantedScimUser, "id" | "email" | "name" | "userName">,
  known: StoredScimUser | undefined,
  rule: (context: PolicyContext, provisioning: Provisioning, loaded: Loaded) => Decision,
): Promise<Written<Loaded>> {
  const newcomer = { userId: crypto.randomUUID(), email: about.email ?? "", name: about.name };
  const written = await write<Loaded>(call, {
    organizationId: tokensOrganization,
    requires: "member:update",
    attempt: { action: "scim.user_saved" },
    facts,
    params: { token: token.id, record: about.id, email: about.email ?? "", userName: about.userName.toLowerCase() },
    decide: (context, loaded, at) => {
      const existing = loaded.records.find(({ id }) => id === about.id);
      if (JSON.stringify(existing?.attributes) !== JSON.stringify(known?.attributes))
        return { refusal: "CHANGED_SINCE" };
      const rivals = loaded.records.filter((record) => record !== existing);
      const provisioning = {
        ...loaded,
        existing,
        rivals,
        member: loaded.target,
        person: loaded.account ?? newcomer,
        limits,
        newId: () => crypto.randomUUID(),
        now: at,
      };
      return rule(context, provisioning, loaded);
    },
    accountChange: ({ account }, changes) =>
      !account && changes.some(({ action }) => action === "team.member.added")
        ? { action: "account.created", ...newcomer }
        : undefined,
  });
  if (written.changes[0]?.action === "scim.last_owner_kept") throw failure("LAST_OWNER");
  return written;
}

/** What the provider is not told, since its record was saved as it asked. */
function leftUndone(wanted: WantedScimUser, { changes, values }: Written<Loaded>): string | undefined {
  const saved = changes.findLast((change) => change.action === "scim.user_saved")?.unrecorded;
  if (saved && !saved.email && !saved.memberId) return wanted.email ? "ADDRESS_SHARED" : "NO_ADDRESS";
  const { department } = wanted;
  const isFullOfOthers =
    values.departments.length >= limits.departments &&
    !values.departments.some(({ name }) => isSameName(name, department ?? ""));
  return department && isFullOfOthers ? "DEPARTMENT_LIMIT" : undefined;
}

async function saveUser(
  client: ScimClient,
  id: string,
  sent: Resource,
  known: StoredScimUser | undefined,
): Promise<Resource> {
  const wanted = toWanted(id, sent, known);
  client.note.subject = wanted.userName;
  const written = await writeUser(client, wanted, known, (context, provisioning, { isNameTaken }) =>
    isNameTaken
      ? { refusal: "DUPLICATE_NAME", subjects: [wanted.userName] }
      : decideScimUser(context, wanted, provisioning),
  );
  client.note.leftUndone = leftUndone(wanted, written);
  const { at, changes } = written;
  const updatedAt = known && !changes.some(({ action }) => action === "scim.user_saved") ? known.updatedAt : at;
  return viewScimUser(client.base, {
    groups: [],
    createdAt: at,
    ...known,
    id,
    attributes: wanted.attributes,
    updatedAt,
  });
}

export function createScimUser(client: ScimClient, body: Resource): Promise<Resource> {
  return saveUser(client, crypto.randomUUID(), attributesIn(userType, body), undefined);
}

/** `edit` gives the attributes as they are to be. */
export function changeScimUser(
  client: ScimClient,
  id: string,
  edit: (stored: Resource) => Resource,
): Promise<Resource> {
  return untilCurrent(async () => {
    const known = await findScimUser(client, id);
    return saveUser(client, id, edit(known.attributes), known);
  });
}

export function deleteScimUser(client: ScimClient, id: string): Promise<unknown> {
  return untilCurrent(async () => {
    const known = await findScimUser(client, id);
    return writeUser(client, { ...known, name: "" }, known, (context, provisioning) =>
      provisioning.existing?.email === known.email
        ? decideScimUserDeletion(context, provisioning.existing, provisioning)
        : { refusal: "CHANGED_SINCE" },
    );
  });
}
