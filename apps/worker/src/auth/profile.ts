import { isVisible, limits } from "@repo/contract";
import { languages } from "@repo/i18n";
import { APIError } from "better-auth/api";
import * as z from "zod";
import { fold } from "../lib/fold.ts";

const language = z.enum(Object.keys(languages), `language: Expected one of ${Object.keys(languages).join(", ")}`);

export const profileFields = {
  nameKey: { type: "string", required: false, input: false, returned: false },
  language: { type: "string", required: false, validator: { input: language } },
  noticeMail: {
    type: "boolean",
    required: false,
    validator: { input: z.boolean("noticeMail: Expected true or false") },
  },
} as const;

export const maxImageLength = 2000;

export function checkName(given: unknown): string {
  const name = typeof given === "string" ? given.trim() : "";
  if (isVisible(name) && name.length <= limits.nameLength) return name;
  throw new APIError("BAD_REQUEST", {
    code: "INVALID_NAME",
    message: `name: Expected 1 to ${limits.nameLength} characters, of which one is visible`,
  });
}

/** Better Auth takes any value for these two. */
export async function checkProfile<User extends { name?: unknown; image?: unknown }>(
  user: User,
): Promise<{ data: User }> {
  if (!z.string().max(maxImageLength).nullish().safeParse(user.image).success) {
    const message = `image: Expected a URL of at most ${maxImageLength} characters`;
    throw new APIError("BAD_REQUEST", { code: "BAD_REQUEST", message });
  }
  if (user.name === undefined) return { data: user };
  const name = checkName(user.name);
  return { data: { ...user, name, nameKey: fold(name) } };
}
