import { emailAddress, limits } from "@repo/contract";
import * as z from "zod";
import { askForNewAddress, confirmNewAddress } from "../../../domain/account/change-email.ts";
import { deleteAccount } from "../../../domain/account/delete.ts";
import { listWays } from "../../../domain/account/list-ways.ts";
import { removeWay } from "../../../domain/account/remove-way.ts";
import { setPassword } from "../../../domain/account/set-password.ts";
import type { Call } from "../../../engine/call.ts";
import type { Answered } from "./organization-routes.ts";
import { id } from "./shapes.ts";

const password = z.string().max(limits.passwordMaxLength).optional();
const token = z.string().max(2000);

/** For a route whose answer only says that it worked. */
function done<Input>(
  schema: z.ZodType<Input>,
  run: (call: Call, input: Input) => Promise<void>,
  answer: object = { status: true },
): Answered {
  return {
    method: "POST",
    answer: async (call, body) => {
      await run(call, schema.parse(body));
      return answer;
    },
  };
}

/** The routes about a signed-in person's own account that we answer ourselves. */
export const accountRoutes: Record<string, Answered> = {
  "/delete-user": done(z.object({ password }), (call, input) => deleteAccount(call, input.password), {
    success: true,
    message: "User deleted",
  }),
  "/change-email": done(z.object({ newEmail: emailAddress, password }), askForNewAddress),
  "/confirm-email": done(z.object({ token, email: emailAddress.optional() }), (call, input) =>
    confirmNewAddress(call, input.token, input.email),
  ),
  "/set-password": done(z.object({ newPassword: z.string(), password }), setPassword),
  "/unlink-account": done(z.object({ accountId: id, password }), (call, input) =>
    removeWay(call, "account", input.accountId, input.password),
  ),
  "/passkey/delete-passkey": done(z.object({ id, password }), (call, input) =>
    removeWay(call, "passkey", input.id, input.password),
  ),
  "/sign-in-ways": { method: "GET", answer: listWays },
};
