import * as z from "zod";
import { entry } from "./audit.ts";
import { forOperator, forProduct, id, name, pageOf, paging, reason, timestamp } from "./fields.ts";
import { emailAddress } from "./invitations.ts";
import { limits } from "./limits.ts";
import { organizationSummary } from "./organizations.ts";

/** Another system's ids are kept, such as Auth0's `auth0|123`. */
export const foreignId = z
  .string()
  .regex(/^(?!service:)\w[\w.|:@+=~-]{0,199}$/, "Expected up to 200 letters, digits and _.|:@+=~-")
  .meta({ examples: ["user_2abc"] });

/** Each step of bcrypt's cost doubles the work, and at 15 a sign-in computes for seconds. */
const passwordHash = z
  .string()
  .regex(
    /^([\da-f]{32}:[\da-f]{128}|\$2[aby]\$(0[4-9]|1[0-5])\$[./A-Za-z\d]{53})$/,
    "Unknown hash: expected Better Auth's scrypt, or bcrypt with a cost of at most 15",
  )
  .meta({ examples: ["$2b$10$".padEnd(60, "a")] });

export const newUser = z.strictObject({
  id: foreignId.optional(),
  email: emailAddress,
  name,
  emailVerified: z.boolean().default(false),
  passwordHash: passwordHash.optional(),
});

const user = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  emailVerified: z.boolean(),
  language: z.string().nullable(),
  banned: z.boolean(),
  twoFactor: z.boolean(),
  createdAt: timestamp,
  memberships: z
    .array(
      z.object({ organization: organizationSummary, role: z.string(), roleLabel: z.string(), suspended: z.boolean() }),
    )
    .describe("Up to 200."),
  ways: z.array(z.string()).describe("How they can sign in: `password`, `passkey` or a provider."),
});
export type ProductUser = z.infer<typeof user>;

const path = "/product/users/{userId}";
const oneUser = z.strictObject({ userId: id });
const act = oneUser.extend({ reason });

export const users = {
  createUser: forProduct
    .route({ method: "POST", path: "/product/users", summary: "Create a user, who is not mailed" })
    .input(newUser)
    .output(user),
  listUsers: forOperator
    .route({ method: "GET", path: "/product/users", summary: "List every user, by address" })
    .input(
      z
        .strictObject({
          search: z.string().max(limits.searchLength).optional().describe("An id, or a part of a name or address."),
          ...paging,
        })
        .prefault({}),
    )
    .output(pageOf(user)),
  getUser: forOperator.route({ method: "GET", path, summary: "Read a user" }).input(oneUser).output(user),
  updateUser: forOperator
    .route({ method: "PATCH", path, summary: "Ban a user, which ends every credential, or lift the ban" })
    .input(act.extend({ banned: z.boolean() }))
    .output(user),
  deleteUser: forOperator
    .route({ method: "DELETE", path, summary: "Delete a user who is no organization's only owner", successStatus: 204 })
    .input(act),
  resetTwoFactor: forOperator
    .route({
      method: "POST",
      path: `${path}/two-factor-reset`,
      summary: "Remove a user's authenticator, backup codes and passkeys",
      successStatus: 204,
    })
    .input(act),
  signOutUser: forOperator
    .route({ method: "POST", path: `${path}/sign-out`, summary: "End all of a user's sessions", successStatus: 204 })
    .input(act),
  listAccountEntries: forOperator
    .route({ method: "GET", path: "/product/audit", summary: "List what was done to accounts, newest first" })
    .input(z.strictObject({ targetId: id.optional().describe("A user id."), ...paging }).prefault({}))
    .output(pageOf(entry)),
};
