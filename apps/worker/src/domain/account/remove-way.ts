import type { SignInWay } from "@repo/contract";
import { wayName } from "@repo/i18n";
import { sql } from "drizzle-orm";
import { tellHolder } from "../../auth/account-mail.ts";
import { requireProof } from "../../auth/reauthentication.ts";
import { countOfWays } from "../../auth/social.ts";
import { account, passkey } from "../../db/schema.ts";
import { isStale, runAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { failure } from "../../lib/errors.ts";

const kinds = {
  account: {
    table: account,
    described: sql`iif(provider_id = 'credential', 'password', provider_id) kind, null name`,
    missing: "ACCOUNT_NOT_FOUND",
  },
  passkey: { table: passkey, described: sql`'passkey' kind, name`, missing: "PASSKEY_NOT_FOUND" },
} as const;

/** One batch deletes and counts, so two removals at once cannot take the last way between them. */
export async function removeWay(
  call: Call,
  which: keyof typeof kinds,
  id: string,
  password: string | undefined,
): Promise<void> {
  const { env } = call;
  const caller = await requireProof(call, password);
  const { table, described, missing } = kinds[which];
  const [, deleted] = await runAll(env.DB, [
    sql`update user set removed_providers = json_insert(removed_providers, '$[#]', provider_id)
      from account where account.id = ${id} and user_id = user.id and user.id = ${caller.userId}
      and provider_id not in (select value from json_each(removed_providers))`,
    sql`delete from ${table} where id = ${id} and user_id = ${caller.userId} returning ${described}`,
    sql`insert into write_guard select 0 where ${countOfWays(env, caller.userId)} = 0`,
  ]).catch((error: unknown) => {
    throw isStale(error) ? failure("FAILED_TO_UNLINK_LAST_ACCOUNT") : error;
  });
  const way = deleted?.results[0] as Pick<SignInWay, "kind" | "name"> | undefined;
  if (!way) throw failure(missing);
  tellHolder(env, "wayRemoved", caller, (t) => wayName(t, way.kind, way.name));
}
