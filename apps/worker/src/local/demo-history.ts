import { eq } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { session } from "../db/schema.ts";
import { createKey } from "../domain/api-key/create.ts";
import { changeGroups } from "../domain/group/change.ts";
import { createGroup } from "../domain/group/create.ts";
import { invite } from "../domain/invitation/invite.ts";
import { changeRole } from "../domain/member/change-role.ts";
import { grantModuleRole } from "../domain/module/grant.ts";
import { saveModule } from "../domain/module/save.ts";
import { askForRole } from "../domain/request/create.ts";
import { assign } from "../domain/resource/assign.ts";
import { createResource } from "../domain/resource/create.ts";
import type { Call } from "../engine/call.ts";
import type { Env } from "../lib/env.ts";
import { actOutReviews } from "./demo-reviews.ts";

/** Real commands, so that every page has something to show and the trail explains it. */
export async function actOutHistory(
  env: Env,
  organizationId: string,
  userIdOf: (mailbox: string) => string,
): Promise<void> {
  const db = connect(env.DB);
  async function as(mailbox: string, act: (call: Call) => Promise<unknown>): Promise<void> {
    const id = crypto.randomUUID();
    const token = crypto.randomUUID();
    const now = new Date();
    const expiresAt = new Date(now.getTime() + 60_000);
    await db
      .insert(session)
      .values({ id, token, userId: userIdOf(mailbox), createdAt: now, updatedAt: now, expiresAt });
    await act({ env, via: "rpc", credential: { kind: "cookie", value: token }, writes: true }).finally(() =>
      db.delete(session).where(eq(session.id, id)),
    );
  }
  const about = (mailbox: string): { organizationId: string; userId: string } => ({
    organizationId,
    userId: userIdOf(mailbox),
  });

  await as("admin", async (call) => {
    const resources = [
      [{ kind: "project", name: "Atlas" }, ["member", "priya.raman"]],
      [{ kind: "license", name: "Design suite", seats: 3 }, ["member", "hanako.sato"]],
      [{ kind: "vault", name: "Operating funds" }, []],
      [{ kind: "vault", name: "Signing keys", adminOnly: true }, ["jose.alvarez"]],
      [{ kind: "training", name: "Security basics" }, ["member"]],
    ] as const;
    const ids: string[] = [];
    for (const [resource, holders] of resources) {
      const { id: resourceId } = await createResource(call, { organizationId, ...resource });
      ids.push(resourceId);
      for (const holder of holders) await assign(call, { ...about(holder), resourceId });
    }
    const roles = [
      { key: "clerk", name: "Clerk", actions: ["view", "draft"] },
      { key: "approver", name: "Approver", actions: ["view", "approve"] },
    ];
    await saveModule(call, { organizationId, key: "treasury", name: "Treasury", billing: true, roles });
    await grantModuleRole(call, {
      ...about("member"),
      module: "treasury",
      role: "clerk",
      resourceIds: ids.slice(2, 3),
    });
    // Its secret is thrown away, so it opens nothing.
    await createKey(call, { organizationId, name: "Reporting", readOnly: true });
    await invite(call, {
      organizationId,
      emails: ["nadia.rahman@example.com", "piet.jansen@example.com"],
      role: "member",
    });
  });
  await as("owner", (call) =>
    changeRole(call, { ...about("uma.krishnan"), role: "billing", reason: "Takes over invoices from January" }),
  );
  await as("owner", async (call) => {
    const groups = [
      [{ name: "Compliance", role: "auditor" }, ["grace.mutua", "lucja.wisniewska"]],
      [{ name: "Contractors", role: "viewer" }, ["felipe.araujo", "zoe.vanderberg"]],
      [{ name: "On call" }, ["priya.raman", "ivan.sokolov", "wei.wang"]],
    ] as const;
    for (const [group, mailboxes] of groups) {
      const { id: groupId } = await createGroup(call, { organizationId, ...group });
      await changeGroups(call, { organizationId }, { groupId, add: mailboxes.map(userIdOf) });
    }
  });
  await as("jose.alvarez", (call) => changeRole(call, { ...about("lucas.brandt"), role: "member" }));
  const inAWeek = new Date(Date.now() + 7 * 24 * 60 * 60 * 1000);
  await as("owner", (call) =>
    changeRole(call, { ...about("chidi.nwosu"), role: "auditor", until: inAWeek, reason: "Quarterly review" }),
  );
  await actOutReviews(as, { organizationId, dueAt: inAWeek }, userIdOf);
  await as("viktor.halasz", (call) =>
    askForRole(call, { organizationId, role: "member", reason: "I am joining the Atlas project." }),
  );
  // Refused, since only an owner gives Billing.
  await as("jose.alvarez", (call) => changeRole(call, { ...about("theo.marchetti"), role: "billing" }).catch(() => {}));
  await as("layla.alhassan", (call) =>
    changeRole(call, { ...about("oksana.melnyk"), role: "auditor", reason: "Internal audit" }),
  );
}
