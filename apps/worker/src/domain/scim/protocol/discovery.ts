// What the server says of itself (RFC 7643, sections 5 to 7).

import { limits } from "@repo/contract";
import { type Attribute, enterprise, groupType, userType } from "./attributes.ts";
import type { Resource } from "./values.ts";

const core = "urn:ietf:params:scim:schemas:core:2.0";

export function serviceProviderConfig(base: string): Resource {
  return {
    schemas: [`${core}:ServiceProviderConfig`],
    patch: { supported: true },
    bulk: { supported: false, maxOperations: 0, maxPayloadSize: 0 },
    filter: { supported: true, maxResults: limits.pageSize },
    changePassword: { supported: false },
    sort: { supported: false },
    etag: { supported: false },
    authenticationSchemes: [
      {
        type: "oauthbearertoken",
        name: "Bearer token",
        description: "A SCIM token, which an owner makes.",
        primary: true,
      },
    ],
    meta: { resourceType: "ServiceProviderConfig", location: `${base}/ServiceProviderConfig` },
  };
}

export function resourceTypes(base: string): Resource[] {
  return [userType, groupType].map(({ name, description, schema, attributes }) => ({
    schemas: [`${core}:ResourceType`],
    id: name,
    name,
    description,
    schema,
    endpoint: `/${name}s`,
    ...(attributes.includes(enterprise) && { schemaExtensions: [{ schema: enterprise.name, required: false }] }),
    meta: { resourceType: "ResourceType", location: `${base}/ResourceTypes/${name}` },
  }));
}

function described({ subAttributes, ...attribute }: Attribute): Resource {
  return {
    multiValued: false,
    required: false,
    caseExact: false,
    mutability: "readWrite",
    returned: attribute.mutability === "writeOnly" ? "never" : "default",
    uniqueness: "none",
    ...attribute,
    subAttributes: subAttributes?.map(described),
  };
}

export function schemaResources(base: string): Resource[] {
  const extension = {
    name: "EnterpriseUser",
    description: "Enterprise User",
    schema: enterprise.name,
    own: enterprise.subAttributes ?? [],
  };
  return [userType, groupType, extension].map(({ name, description, schema, own }) => ({
    schemas: [`${core}:Schema`],
    id: schema,
    name,
    description,
    attributes: own.map(described),
    meta: { resourceType: "Schema", location: `${base}/Schemas/${schema}` },
  }));
}
