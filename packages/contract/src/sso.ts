import { oc } from "@orpc/contract";
import * as z from "zod";
import { normalizeAddress } from "./addresses.ts";
import { id, inOrganization, password, timestamp } from "./fields.ts";
import { limits } from "./limits.ts";
import { organizationSummary } from "./organizations.ts";

const withProof = inOrganization.extend({ password });
const oneDomain = withProof.extend({ domainId: id });

/** In the spelling that an address at it has. */
const domainName = z
  .string()
  .max(253)
  .overwrite((text) => normalizeAddress(`x@${text.trim().replace(/^@|\.$/g, "")}`).slice(2))
  .regex(/^([a-z\d]([a-z\d-]{0,61}[a-z\d])?\.)+[a-z][a-z\d-]{1,62}$/, "Expected a domain such as example.com")
  .meta({ examples: ["example.com"] });

const domain = z.object({
  id: z.string(),
  domain: z.string(),
  verified: z.boolean(),
  autoJoin: z.boolean(),
  record: z.object({ name: z.string(), value: z.string() }).describe("The TXT record that proves it."),
});
export type DomainView = z.infer<typeof domain>;

const inOrganizationAt = "/organizations/{organizationId}";
const domainPath = `${inOrganizationAt}/domains/{domainId}` as const;

export const domains = {
  list: oc
    .route({ method: "GET", path: `${inOrganizationAt}/domains`, summary: "List the organization's domains" })
    .input(inOrganization)
    .output(z.object({ items: z.array(domain) })),
  create: oc
    .route({
      method: "POST",
      path: `${inOrganizationAt}/domains`,
      summary: "Add a domain, to be proved by a TXT record",
    })
    .input(withProof.extend({ domain: domainName }))
    .output(domain),
  verify: oc
    .route({ method: "POST", path: `${domainPath}/verify`, summary: "Look for a domain's TXT record" })
    .input(oneDomain)
    .output(domain),
  update: oc
    .route({ method: "PATCH", path: domainPath, summary: "Let people with an address at a domain join" })
    .input(oneDomain.extend({ autoJoin: z.boolean() }))
    .output(domain),
  delete: oc
    .route({ method: "DELETE", path: domainPath, summary: "Remove a domain", successStatus: 204 })
    .input(oneDomain),
  listJoinable: oc
    .route({
      method: "GET",
      path: "/joinable-organizations",
      summary: "List the organizations that the caller's address lets them join",
    })
    .output(z.object({ items: z.array(organizationSummary) })),
  join: oc
    .route({ method: "POST", path: `${inOrganizationAt}/join`, summary: "Join an organization by one's domain" })
    .input(inOrganization)
    .output(organizationSummary),
};

/** What is stored of a provider, beside OIDC's secret. */
export type ProviderSettings =
  | {
      protocol: "oidc";
      issuer: string;
      clientId: string;
      endpoints: {
        authorization_endpoint: string;
        token_endpoint: string;
        jwks_uri: string;
        userinfo_endpoint?: string;
      };
    }
  | { protocol: "saml"; issuer: string; signInUrl: string; certificates: string[]; certificateExpiresAt: string };

const test = z.object({
  at: timestamp,
  problem: z.string().nullable().describe("The code with which a real sign-in would have been refused."),
  detail: z.string().nullable().describe("What the provider or the check said, in English."),
  email: z.string().nullable(),
  name: z.string().nullable(),
  attributes: z.array(z.string()).describe("The names of the claims or attributes that arrived."),
});
export type SsoTest = z.infer<typeof test>;

const setUp = z.object({
  redirectUri: z.string(),
  acsUrl: z.string(),
  entityId: z.string(),
  metadataUrl: z.string(),
  connection: z
    .object({
      id: z.string(),
      protocol: z.enum(["oidc", "saml"]),
      issuer: z.string(),
      clientId: z.string().nullable(),
      certificateExpiresAt: timestamp.nullable(),
      hasSignedInOwner: z.boolean(),
      lastTest: test.nullable(),
    })
    .nullable(),
});
export type SsoSetUp = z.infer<typeof setUp>;

const filled = (maxLength: number): z.ZodString => z.string().trim().min(1, "Must not be blank").max(maxLength);
const neededBy = { oidc: ["issuer", "clientId", "clientSecret"], saml: ["metadata"] } as const;

const provider = withProof
  .extend({
    protocol: z.enum(["oidc", "saml"]),
    issuer: filled(2000).optional().describe("For OIDC."),
    clientId: filled(500).optional().describe("For OIDC."),
    clientSecret: filled(2000).optional().describe("For OIDC. It is never shown again."),
    metadata: filled(limits.providerBytes)
      .optional()
      .describe("For SAML: the provider's XML, or its public https address."),
  })
  .superRefine((input, context) => {
    for (const [protocol, fields] of Object.entries(neededBy)) {
      const isNeeded = protocol === input.protocol;
      for (const field of fields.filter((name) => (input[name] === undefined) === isNeeded))
        context.addIssue({ code: "custom", path: [field], message: isNeeded ? "Required" : `Is for ${protocol}` });
    }
  });

const path = `${inOrganizationAt}/sso` as const;

export const sso = {
  get: oc
    .route({ method: "GET", path, summary: "Read the connection, and the addresses that a provider asks for" })
    .input(inOrganization)
    .output(setUp),
  save: oc.route({ method: "PUT", path, summary: "Connect an identity provider" }).input(provider).output(setUp),
  delete: oc
    .route({ method: "DELETE", path, summary: "Remove the connection, and stop requiring it" })
    .input(withProof)
    .output(setUp),
};
