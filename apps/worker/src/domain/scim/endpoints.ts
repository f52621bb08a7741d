import { failure } from "../../lib/errors.ts";
import type { ScimClient } from "./client.ts";
import { groupType, type ResourceType, userType } from "./protocol/attributes.ts";
import { resourceTypes, schemaResources, serviceProviderConfig } from "./protocol/discovery.ts";
import { readOperations } from "./protocol/operations.ts";
import { applyOperations, attributesIn } from "./protocol/patch.ts";
import { listResponse, project, readListQuery, readProjection } from "./protocol/query.ts";
import type { Resource } from "./protocol/values.ts";
import { memberOf } from "./protocol/values.ts";
import { findScimGroup, listScimGroups, viewWithMembers } from "./read-groups.ts";
import { findScimUser, listScimUsers } from "./read-users.ts";
import { type viewScimGroup, viewScimUser } from "./view.ts";
import { deleteScimGroup, patchScimGroup, putScimGroup } from "./write-group.ts";
import { changeScimUser, createScimUser, deleteScimUser } from "./write-user.ts";

export interface ScimCall {
  client: ScimClient;
  /** The part of the path after the endpoint's name. */
  id: string;
  parameters: Resource;
  body: () => Resource;
}

/** No answer is 204. */
type Handler = (asked: ScimCall) => Promise<Resource | undefined> | Resource;

const nothing = (): undefined => undefined;

function shown(type: ResourceType, { parameters }: ScimCall, resource: Resource): Resource {
  return project(resource, readProjection(type, parameters));
}

async function readGroup(
  { client, parameters }: ScimCall,
  group: Parameters<typeof viewScimGroup>[1],
): Promise<Resource | undefined> {
  return (await viewWithMembers(client, [group], readProjection(groupType, parameters)))[0];
}

/** A PATCH answers with the resource only if attributes are asked for, since a group's can be very large. */
function wantsAttributes({ parameters }: ScimCall): boolean {
  return Boolean(memberOf(parameters, "attributes"));
}

function oneOf(resources: (base: string) => Resource[]): Handler {
  return ({ client, id }) => {
    const found = resources(client.base).find((resource) => String(resource.id).toLowerCase() === id.toLowerCase());
    if (!found) throw failure("NOT_FOUND");
    return found;
  };
}

/** By path, in lower case, and then by method. */
export const endpoints: Map<string, Partial<Record<string, Handler>>> = new Map(
  Object.entries<Partial<Record<string, Handler>>>({
    serviceproviderconfig: { GET: ({ client }) => serviceProviderConfig(client.base) },
    resourcetypes: { GET: ({ client }) => listResponse(resourceTypes(client.base)) },
    "resourcetypes/{id}": { GET: oneOf(resourceTypes) },
    schemas: { GET: ({ client }) => listResponse(schemaResources(client.base)) },
    "schemas/{id}": { GET: oneOf(schemaResources) },
    users: {
      GET: ({ client, parameters }) => listScimUsers(client, readListQuery(userType, parameters)),
      POST: async (asked) => shown(userType, asked, await createScimUser(asked.client, asked.body())),
    },
    "users/.search": { POST: ({ client, body }) => listScimUsers(client, readListQuery(userType, body())) },
    "users/{id}": {
      GET: async (asked) =>
        shown(userType, asked, viewScimUser(asked.client.base, await findScimUser(asked.client, asked.id))),
      PUT: async (asked) =>
        shown(
          userType,
          asked,
          await changeScimUser(asked.client, asked.id, () => attributesIn(userType, asked.body())),
        ),
      PATCH: async (asked) => {
        const edit = (stored: Resource): Resource =>
          applyOperations(userType, stored, readOperations(userType, asked.body()));
        const user = await changeScimUser(asked.client, asked.id, edit);
        return wantsAttributes(asked) ? shown(userType, asked, user) : undefined;
      },
      DELETE: ({ client, id }) => deleteScimUser(client, id).then(nothing),
    },
    groups: {
      GET: ({ client, parameters }) => listScimGroups(client, readListQuery(groupType, parameters)),
      POST: async (asked) => shown(groupType, asked, await putScimGroup(asked.client, asked.body())),
    },
    "groups/.search": { POST: ({ client, body }) => listScimGroups(client, readListQuery(groupType, body())) },
    "groups/{id}": {
      GET: async (asked) => readGroup(asked, await findScimGroup(asked.client, asked.id)),
      PUT: async (asked) => shown(groupType, asked, await putScimGroup(asked.client, asked.body(), asked.id)),
      PATCH: async (asked) => {
        const group = await patchScimGroup(asked.client, asked.id, asked.body());
        return wantsAttributes(asked) ? readGroup(asked, group) : undefined;
      },
      DELETE: ({ client, id }) => deleteScimGroup(client, id).then(nothing),
    },
  }),
);
