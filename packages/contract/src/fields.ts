import type { Route } from "@orpc/contract";
import { oc } from "@orpc/contract";
import * as z from "zod";
import { limits } from "./limits.ts";

export const id = z
  .string()
  .min(1)
  .max(limits.nameLength)
  .meta({ examples: ["7f9c2b1e-4d3a-4c8b-9e6f-2a1b3c4d5e6f"] });

/** U+2800 is the blank Braille pattern. */
export function isVisible(text: string): boolean {
  return /[^\p{Z}\p{C}\p{M}\p{Default_Ignorable_Code_Point}\u2800]/u.test(text);
}

export const name = z
  .string()
  .trim()
  .min(1, "Must not be blank")
  .max(limits.nameLength)
  .refine((text) => text === "" || isVisible(text), "Must have a visible character")
  .meta({ examples: ["Design"] });

// A list passes here so that the policy can answer it with INVALID_ROLE, in its turn.
export const roleKey = z
  .union([z.string(), z.array(z.string())], "Expected the key of a role")
  .meta({ description: "One active role's key.", examples: ["admin"] });

export const password = z
  .string()
  .max(limits.passwordMaxLength)
  .optional()
  .describe("The caller's own password. A sign-in within the last 15 minutes does as well.");

export const timestamp = z.iso.datetime();

export const reason = z.string().trim().max(limits.reasonLength).optional();

/** Inputs are strict: a misspelt or unsupported field is refused rather than ignored. */
export const inOrganization = z.strictObject({
  organizationId: id.meta({ description: "The organization's id or slug.", examples: ["acme"] }),
});

export const paging = {
  cursor: z.string().min(1).max(20_000).optional(),
  limit: z.coerce.number<number>().int().min(1).max(limits.pageSize).default(limits.defaultPageSize),
};

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}

export const until = z
  .union([z.iso.datetime({ offset: true }), z.date()], "Expected a time with its zone, such as 2026-01-31T09:30:00Z")
  .transform((time) => new Date(time))
  .refine((time) => time.getTime() > Date.now(), "Must be in the future")
  .nullish()
  .transform((time) => time ?? undefined)
  .optional()
  .describe("Makes the role temporary. Leaving it out clears any end time.");

export const undoSeq = z.int().nullable().describe("The first audit entry of the write, by which it can be undone.");

/** The server sends a stream, and a client gets it whole. */
const fileBody = z.unknown() as z.ZodType<Blob, unknown>;

export const fileResponse = z.object({ headers: z.record(z.string(), z.string()), body: fileBody });

/** The route options of a download. */
export function asFile(...types: string[]): Pick<Route, "outputStructure" | "spec"> {
  const content = Object.fromEntries(types.map((type) => [type, { schema: { type: "string" as const } }]));
  return {
    outputStructure: "detailed",
    spec: (operation) => ({ ...operation, responses: { 200: { description: "The file.", content } } }),
  };
}

export const person = z.object({
  userId: z.string(),
  name: z.string().meta({ examples: ["Pat Example"] }),
  email: z.string().meta({ examples: ["pat@example.com"] }),
});

export const department = z.object({ id: z.string(), name: z.string() });

/** Over REST it comes as text. */
export const flag = z.union([z.boolean(), z.stringbool()]).default(false);

export const forProduct = oc.$meta({ forProduct: true });
/** What an operator may do too, in the console. */
export const forOperator = oc.$meta({ forProduct: true, admitsOperator: true });

/** Describes an `expected` field. */
export const ifUnchanged = "What the caller last saw. If that no longer holds, the answer is `EDITED_MEANWHILE`.";
