import { isStrongProof } from "@repo/policy";
import { sql } from "drizzle-orm";
import { tellHolder } from "../../auth/account-mail.ts";
import { hashNewPassword, storePassword } from "../../auth/passwords.ts";
import { loadWithProof } from "../../auth/reauthentication.ts";
import { closeLiveConnections } from "../../auth/sessions.ts";
import { isStale, runAll } from "../../db/statements.ts";
import { type Call, lookupFor, paramsFor } from "../../engine/call.ts";
import { failure } from "../../lib/errors.ts";

/** Sets a first password or replaces one, and signs the person out everywhere else. */
export async function setPassword(
  call: Call,
  { newPassword, password }: { newPassword: string; password?: string | undefined },
): Promise<void> {
  const { account: caller, proof } = await loadWithProof(call, password);
  if (!isStrongProof(proof)) throw failure("REAUTHENTICATION_REQUIRED");
  const passwordHash = await hashNewPassword(newPassword);
  const { userId, isSession } = lookupFor(call);
  await runAll(
    call.env.DB,
    [
      // A reset may have ended this session while the password was being hashed.
      sql`insert into write_guard select 0 where ${userId} is null`,
      ...storePassword(userId, passwordHash),
      sql`delete from session where user_id = ${caller.userId} and not ${isSession}`,
    ],
    paramsFor(call),
  ).catch((error: unknown) => {
    throw isStale(error) ? failure("UNAUTHORIZED") : error;
  });
  closeLiveConnections(call.env, caller.userId);
  tellHolder(call.env, "passwordChanged", caller);
}
