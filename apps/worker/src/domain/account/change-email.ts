import { limits } from "@repo/contract";
import { addressChanged, refuseNewAddress } from "@repo/policy";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { sendLink, tellHolder } from "../../auth/account-mail.ts";
import { createLink, linkIdentifier, linkLifetimeMinutes } from "../../auth/links.ts";
import { requireProof } from "../../auth/reauthentication.ts";
import { connect } from "../../db/client.ts";
import { isEstablished, user, verification } from "../../db/schema.ts";
import { now } from "../../db/statements.ts";
import { takeOrRefuse } from "../../engine/allowances.ts";
import { type Call, lookupFor } from "../../engine/call.ts";
import type { Plan } from "../../engine/commit.ts";
import { untilCommitted } from "../../engine/retry.ts";
import { inBackground } from "../../lib/background.ts";
import { appUrl } from "../../lib/env.ts";
import { failure, invalidInput, refusalFailure } from "../../lib/errors.ts";
import { loadMemberships, loadOrganizationIds } from "./memberships.ts";

/** The answer is the same whether or not the address has an account. Only its mailbox learns which. */
export async function askForNewAddress(
  call: Call,
  { newEmail, password }: { newEmail: string; password?: string | undefined },
): Promise<void> {
  const { env } = call;
  const caller = await requireProof(call, password);
  if (newEmail === caller.email) throw invalidInput({ field: "newEmail", message: "Is your address already" });
  const { organizationIds } = await loadOrganizationIds(call);
  const refused = refuseNewAddress(await loadMemberships(call, organizationIds, {}), newEmail);
  if (refused) throw refusalFailure(refused);
  await takeOrRefuse(env, [
    { key: `new address ${caller.userId}`, limit: limits.linkMails, minutes: linkLifetimeMinutes },
  ]);

  const db = connect(env.DB);
  // Asking again withdraws the earlier link, which may have gone to a mistyped address.
  await db
    .delete(verification)
    .where(and(eq(verification.value, caller.userId), sql`+identifier glob 'change-email:*'`));
  const token = await createLink(env, "change-email", caller.userId, { newEmail });

  tellHolder(env, "addressAsked", caller, (t) => t("mail.security.newAddress", { email: newEmail }));
  inBackground("new address mail", async () => {
    const [holder] = await db
      .select()
      .from(user)
      .where(and(eq(user.email, newEmail), eq(user.emailVerified, true)));
    const url = appUrl(env, "/confirm-email", { token, email: newEmail });
    if (holder) await sendLink(env, "existing", holder, appUrl(env, "/forgot-password"));
    else await sendLink(env, "newAddress", { email: newEmail, language: caller.language }, url);
  });
}

/** The address that the caller's link is for, and whether someone has it. NULL without such a link. */
function wantedAddress(call: Call, identifier: string): SQL {
  const email = sql`details ->> 'newEmail'`;
  const isTaken = sql`exists (select 1 from user where email = ${email}
    and ${isEstablished})`;
  return sql`json((select json_object('email', ${email}, 'isTaken', ${isTaken}) from verification
    where identifier = ${identifier} and +value = ${lookupFor(call).userId} and +expires_at > ${now}))`;
}

/**
 * Takes the link and the account's session together, or a stranger's account could be handed someone's address by
 * one click. `shown` is the address that the page named, which came from the link's URL.
 */
export async function confirmNewAddress(call: Call, token: string, shown?: string): Promise<void> {
  const wanted = wantedAddress(call, await linkIdentifier("change-email", token));
  const { before, email } = await untilCommitted(call, async () => {
    const { account, organizationIds, value, guard } = await loadOrganizationIds(call, wanted);
    const address = value as { email: string; isTaken: number } | null;
    if (!address || (shown && shown !== address.email)) throw failure("INVALID_TOKEN");
    if (address.isTaken) throw failure("EMAIL_TAKEN");

    const memberships = await loadMemberships(call, organizationIds, {});
    const refused = refuseNewAddress(memberships, address.email);
    if (refused) throw refusalFailure(refused);
    const plan: Plan = {
      guards: [guard, ...memberships.map((membership) => membership.guard)],
      actor: { kind: "guest", person: { ...account, email: address.email } },
      at: new Date(),
      parts: memberships.map(({ organization, actor }) => ({
        organization,
        changes: [addressChanged(actor.member, address.email)],
      })),
      accountChange: { action: "account.email_changed", userId: account.userId, email: address.email },
    };
    return { plan, result: { before: account, email: address.email } };
  });
  tellHolder(call.env, "addressChanged", before, (t) => t("mail.security.newAddress", { email }));
}
