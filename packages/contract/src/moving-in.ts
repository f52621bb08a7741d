// What `rolecall import` sends.

import * as z from "zod";
import { forProduct, id, name, timestamp } from "./fields.ts";
import { limits } from "./limits.ts";
import { slug } from "./organizations.ts";
import { foreignId, newUser } from "./users.ts";

const createdAt = timestamp.transform((time) => new Date(time)).optional();
const dryRun = z.boolean().default(false);

export const importedUser = newUser.extend({
  id: foreignId,
  banned: z.boolean().default(false),
  accounts: z
    .array(
      z.strictObject({
        providerId: id.refine((provider) => provider !== "credential", "Is no social provider"),
        accountId: id,
      }),
    )
    .max(20)
    .default([]),
  createdAt,
});

export const importedMember = z.strictObject({ id: foreignId, userId: foreignId, role: id, createdAt });

export const importedOrganization = z.strictObject({
  id: z
    .string()
    .regex(/^[\w-]{1,200}$/, "Expected up to 200 letters, digits, _ and -")
    .meta({ examples: ["org_2abc"] }),
  name,
  slug,
  logo: z.string().max(2000).nullable().default(null),
  metadata: z.string().max(8000).nullable().default(null),
  createdAt,
});

const result = z.object({
  outcome: z.enum(["created", "unchanged", "refused"]),
  code: z.string().optional(),
  reason: z.string().optional(),
});
export type ImportResult = z.infer<typeof result>;

export const movingIn = {
  importUsers: forProduct
    .route({
      method: "POST",
      path: "/product/imports/users",
      summary: "Import users from another system; it can be repeated",
    })
    .input(z.strictObject({ users: z.array(importedUser).max(limits.movedIn), dryRun }))
    .output(z.object({ results: z.array(result) })),
  importOrganization: forProduct
    .route({
      method: "POST",
      path: "/product/imports/organizations",
      summary: "Import an organization, or more of its members; it can be repeated",
    })
    .input(importedOrganization.extend({ members: z.array(importedMember).max(limits.movedIn), dryRun }))
    .output(z.object({ organization: result, members: z.array(result) })),
};
