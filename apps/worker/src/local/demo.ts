import { hashPassword } from "better-auth/crypto";
import { eq } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { organization } from "../db/schema.ts";
import type { Env } from "../lib/env.ts";
import { actOutHistory } from "./demo-history.ts";
import { demoPeople } from "./demo-people.ts";
import { seedAccount, seedOrganization } from "./seed.ts";

const password = "rolecall-demo";
/** Fixed, so that the demo is recognised even after a change of slug. */
const acmeId = "ac3e0000-0000-4000-8000-000000000001";
const day = 24 * 60 * 60 * 1000;

async function seedDemo(env: Env): Promise<void> {
  const db = connect(env.DB);
  const createdAt = new Date(Date.now() - demoPeople.length * 11 * day);
  const members = demoPeople.map(([name, mailbox, role, department], index) => ({
    name,
    role,
    department,
    userId: crypto.randomUUID(),
    memberId: crypto.randomUUID(),
    email: `${mailbox}@example.com`,
    joinedAt: new Date(createdAt.getTime() + index * 11 * day),
  }));
  const hash = await hashPassword(password);

  const [acme, ...acmeContents] = seedOrganization(db, {
    id: acmeId,
    name: "Acme",
    slug: "acme",
    createdAt,
    members,
    switchedOn: ["billing", "viewer"],
    customRoles: [
      {
        key: "auditor",
        label: "Auditor",
        description: "Reads the activity trail and resources.",
        permissions: ["audit:read", "resource:read"],
      },
    ],
  });
  // A second organization, in which the demo's admin is a plain member, gives the switcher a use.
  const labs = seedOrganization(db, {
    id: crypto.randomUUID(),
    name: "Northwind Labs",
    slug: "northwind",
    createdAt,
    switchedOn: [],
    customRoles: [],
    members: members.slice(0, 6).map((person) => ({
      ...person,
      memberId: crypto.randomUUID(),
      role: person.role === "owner" ? "owner" : "member",
    })),
  });
  await db.batch([acme, ...members.flatMap((person) => seedAccount(db, person, hash)), ...acmeContents, ...labs]);
  await actOutHistory(
    env,
    acmeId,
    (mailbox) => members.find(({ email }) => email.startsWith(`${mailbox}@`))?.userId ?? "",
  );
}

/** Adds the demo data unless it is there, and says how to sign in to it. */
export async function addDemo(env: Env): Promise<{ path: string; emails: string[]; password: string }> {
  const [existing] = await connect(env.DB).select().from(organization).where(eq(organization.id, acmeId));
  if (!existing) await seedDemo(env);
  return {
    path: `/app/${existing?.slug ?? "acme"}/members`,
    emails: demoPeople.slice(0, 3).map(([, mailbox]) => `${mailbox}@example.com`),
    password,
  };
}
