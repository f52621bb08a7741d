import { hideableSections, limits, normalizeAddress } from "@repo/contract";
import { languages } from "@repo/i18n";
import { defaultQuotas, isModulePermission, type Quotas, subjectOf } from "@repo/policy";
import { z } from "zod";

const text = (maxLength: number): z.ZodString =>
  z
    .string()
    .trim()
    .min(1, "Must not be blank")
    .max(maxLength)
    .refine((value) => !/\p{Cc}/u.test(value), "Must be one line");

const label = z.union(
  [
    text(limits.nameLength),
    z
      .partialRecord(z.enum(Object.keys(languages)), text(limits.nameLength))
      .refine((labels) => Object.keys(labels).length > 0, "Needs at least one language"),
  ],
  `Expected a text, or one for each of some of these languages: ${Object.keys(languages).join(", ")}`,
);

const permission = z
  .strictObject({
    label: label.optional().describe("What people read in place of the key."),
    roles: z
      .array(z.enum(["owner", "admin", "member", "billing", "viewer"]))
      .default([])
      .describe("The built-in roles that hold it beside owners and admins."),
    ownerOnly: z.boolean().default(false).describe("Admins do not hold it, and cannot give it."),
  })
  .refine(({ ownerOnly, roles }) => !(ownerOnly && (roles.includes("admin") || roles.includes("member"))), {
    path: ["roles"],
    message: "Cannot name admin when ownerOnly is set, nor member, whom admins could then no longer manage",
  });

const permissionKey = z
  .string()
  .regex(/^[a-zA-Z][\w.-]{0,63}:[a-zA-Z][\w.-]{0,63}$/, {
    message: 'Expected a key such as "invoice:read"',
    abort: true,
  })
  .refine(isModulePermission, {
    error: ({ input }) => `"${subjectOf(String(input))}" is a built-in subject. Choose another`,
  });

function quota(name: keyof Quotas, meaning: string, { min = 1, max = 1_000_000_000 } = {}): z.ZodDefault<z.ZodInt> {
  return z.int().min(min).max(max).default(defaultQuotas[name]).describe(meaning);
}

const quotas = z.strictObject({
  organizationsPerPerson: quota("organizationsPerPerson", "Organizations that one person may create."),
  openInvitations: quota("openInvitations", "Open invitations in one organization."),
  invitationsPerDay: quota("invitationsPerDay", "Invitations that one person may send in 24 hours."),
  changesPerDay: quota("changesPerDay", "Changes that one person may make in 24 hours."),
  resources: quota("resources", "Resources in one organization.", { max: limits.dependents }),
  sameRefusalsPerHour: quota(
    "sameRefusalsPerHour",
    "Identical denials that each get an entry, before they are only counted.",
  ),
  refusalsPerHour: quota("refusalsPerHour", "The same for all of a person's denials in one organization."),
  mailPerDay: quota("mailPerDay", "The daily mail quota of your Cloudflare account."),
  mailReservePercent: quota("mailReservePercent", "The part of it that is kept for verification and reset mail.", {
    min: 0,
    max: 99,
  }),
  mailPercentPerOrganization: quota("mailPercentPerOrganization", "The part of it that one organization may use.", {
    max: 100,
  }),
  newOrganizationDays: quota("newOrganizationDays", "For how long a self-made organization's invitations are paced.", {
    min: 0,
    max: 6,
  }),
  newOrganizationInvitationsPerHour: quota("newOrganizationInvitationsPerHour", "That pace."),
  retentionDays: quota("retentionDays", "For how long notices, deliveries and ended invitations are kept.", {
    max: 36_500,
  }),
});

export const configurationFile = z.strictObject({
  $schema: z.string().optional(),
  name: text(60).optional().describe("The product's name, in pages, mail and authenticator apps."),
  logo: z
    .string()
    .regex(/\.(svg|png|jpe?g|webp|SVG|PNG|JPE?G|WEBP)$/, "Expected the path of an SVG, PNG, JPEG or WebP file")
    .optional()
    .describe("A path from this file's folder. Mail shows it unless it is an SVG."),
  accent: z
    .string()
    .regex(/^#([\da-fA-F]{3}){1,2}$/, 'Expected a colour such as "#0f766e"')
    .optional()
    .describe("It is made darker or lighter as far as each theme needs for readable contrast."),
  homeUrl: z
    .string()
    .max(2000)
    .regex(/^(\/(?![/\\])|https?:\/\/[^\s/])\S*$/, 'Expected a path such as "/{slug}", or an http(s) URL')
    .refine((url) => !/[{}]/.test(url.replace(/{(slug|id)}/g, "")), "Only {slug} and {id} can stand in braces")
    .optional()
    .describe("Where an organization's people work. {slug} and {id} stand for the organization's."),
  signUp: z.enum(["open", "invited"]).default("open").describe("Who may sign up."),
  createOrganizations: z.enum(["anyone", "product"]).default("anyone").describe("Who may create an organization."),
  operators: z
    .array(z.string().overwrite(normalizeAddress).check(z.email("Expected an e-mail address")))
    .max(100)
    .default([])
    .describe("The addresses of those who run the product. They may always sign up."),
  limits: quotas.prefault({}).describe("What one person or organization may use of what all share."),
  hide: z.array(z.enum(hideableSections)).default([]).describe("Sections to leave out of the pages. Their API stays."),
  permissions: z
    .record(permissionKey, permission)
    .refine(
      (all) => Object.keys(all).length <= limits.productPermissions,
      `The limit is ${limits.productPermissions} permissions`,
    )
    .default({})
    .describe("The product's permissions, which exist in every organization."),
});

export type ConfigurationFile = z.output<typeof configurationFile>;

/** For editors. It is kept in rolecall.config.schema.json. */
export function jsonSchema(): object {
  return z.toJSONSchema(configurationFile, { io: "input", target: "draft-7" });
}
