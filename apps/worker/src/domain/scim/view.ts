import type { StoredGroup } from "../group/facts.ts";
import type { StoredScimUser } from "./facts.ts";
import { enterprise, groupType, type ResourceType, userType } from "./protocol/attributes.ts";
import type { Resource } from "./protocol/values.ts";

function metaOf(
  base: string,
  { name }: ResourceType,
  stored: { id: string; createdAt: Date; updatedAt: Date },
): Resource {
  return {
    resourceType: name,
    created: stored.createdAt.toISOString(),
    lastModified: stored.updatedAt.toISOString(),
    location: `${base}/${name}s/${stored.id}`,
  };
}

export function viewScimUser(
  base: string,
  stored: Pick<StoredScimUser, "id" | "attributes" | "groups" | "createdAt" | "updatedAt">,
): Resource {
  return {
    schemas: [userType.schema, ...(enterprise.name in stored.attributes ? [enterprise.name] : [])],
    id: stored.id,
    ...stored.attributes,
    groups: stored.groups.map(({ id, name }) => ({ value: id, $ref: `${base}/Groups/${id}`, display: name })),
    meta: metaOf(base, userType, stored),
  };
}

export function viewScimGroup(
  base: string,
  stored: Pick<StoredGroup, "id" | "name" | "externalId" | "createdAt" | "updatedAt">,
  members: { id: string; display?: string }[],
): Resource {
  return {
    schemas: [groupType.schema],
    id: stored.id,
    ...(stored.externalId !== null && { externalId: stored.externalId }),
    displayName: stored.name,
    members: members.map(({ id, display }) => ({ value: id, $ref: `${base}/Users/${id}`, type: "User", display })),
    meta: metaOf(base, groupType, stored),
  };
}
