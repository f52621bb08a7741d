import { hashPassword } from "better-auth/crypto";
import { eq, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { dayOf } from "../db/mail-count.ts";
import { allMail, organization, twoFactor, user } from "../db/schema.ts";
import { listOf, runAll } from "../db/statements.ts";
import type { Env } from "../lib/env.ts";
import { appUrl } from "../lib/env.ts";
import { encrypt } from "../lib/secrets.ts";
import { actOutHistory } from "./demo-history.ts";
import { demoPeople } from "./demo-people.ts";
import { demoEndpoints } from "./demo-provider.ts";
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
    lastActiveAt: Date.now() - (index % 9 === 4 && index < 25 ? 100 + index * 3 : index % 7) * day,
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
  // An invented month, so that the operator's charts have something to show.
  const pastDays = sql`(select ${dayOf(Date.now())} - value day, value ago from ${listOf(Array.from({ length: 29 }, (_, index) => index + 1))})`;
  await runAll(env.DB, [
    sql`insert or ignore into daily_total select day, ${members.length} - ago / 2, iif(ago > 12, 1, 2), 850000 - ago * 9000 from ${pastDays}`,
    sql`insert or ignore into mail_count select day, ${allMail}, ago * 7 % 17 from ${pastDays}`,
  ]);
  await actOutHistory(
    env,
    acmeId,
    (mailbox) => members.find(({ email }) => email.startsWith(`${mailbox}@`))?.userId ?? "",
  );
}

/** At every start, since the provider's address has the port in it. An owner's own connection is left alone. */
async function connectDemoProvider(env: Env, isNew: boolean): Promise<void> {
  const issuer = appUrl(env, "/dev/idp");
  const settings = JSON.stringify({ protocol: "oidc", issuer, clientId: "demo", endpoints: demoEndpoints(issuer) });
  const seed = [
    sql`insert or ignore into domain (id, organization_id, name, proof, verified, created_at) values (${acmeId}, ${acmeId}, 'acme.example', 'proof=demo', 1, ${Date.now()})`,
    sql`insert into sso_connection (id, organization_id, settings, secret, created_at) values (${acmeId}, ${acmeId}, '{}', ${await encrypt(env, "demo")}, ${Date.now()})`,
  ];
  await runAll(env.DB, [
    ...(isNew ? seed : []),
    sql`update sso_connection set settings = ${settings} where id = ${acmeId}`,
  ]);
}

const operatorEmail = "operator@example.com";
const operatorSecret = "rolecall-demo-operator";

async function seedOperator(env: Env): Promise<void> {
  const db = connect(env.DB);
  if ((await db.$count(user, eq(user.email, operatorEmail))) > 0) return;
  const operator = { userId: crypto.randomUUID(), name: "Demo Operator", email: operatorEmail, twoFactor: true };
  const secrets = { secret: await encrypt(env, operatorSecret), backupCodes: await encrypt(env, "[]") };
  const [first, ...rest] = seedAccount(db, operator, await hashPassword(password));
  if (first)
    await db.batch([
      first,
      ...rest,
      db.insert(twoFactor).values({ id: crypto.randomUUID(), userId: operator.userId, ...secrets }),
    ]);
}

/** Stands in for the demo operator's authenticator app. */
export async function operatorCode(env: Env): Promise<Response> {
  const { authFor } = await import("../auth/better-auth.ts");
  const { generateTOTP } = authFor(env).api as unknown as {
    generateTOTP: (input: object) => Promise<{ code: string }>;
  };
  return new Response((await generateTOTP({ body: { secret: operatorSecret } })).code);
}

/** Adds the demo data unless it is there, and says how to sign in to it. */
export async function addDemo(env: Env): Promise<{ path: string; emails: string[]; password: string }> {
  const [existing] = await connect(env.DB).select().from(organization).where(eq(organization.id, acmeId));
  if (!existing) await seedDemo(env);
  await seedOperator(env);
  await connectDemoProvider(env, !existing);
  return {
    path: `/app/${existing?.slug ?? "acme"}/members`,
    emails: demoPeople.slice(0, 3).map(([, mailbox]) => `${mailbox}@example.com`),
    password,
  };
}
