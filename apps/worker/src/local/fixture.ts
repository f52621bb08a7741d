import { emailAddress, limits } from "@repo/contract";
import { builtInRoles, customizablePermissions, rolePolicies } from "@repo/policy";
import { generateRandomString, hashPassword, makeSignature } from "better-auth/crypto";
import * as z from "zod";
import { sessionCookieName } from "../auth/session-life.ts";
import { connect } from "../db/client.ts";
import { session, twoFactor } from "../db/schema.ts";
import { configurationOf, type Env } from "../lib/env.ts";
import { invalidInput } from "../lib/errors.ts";
import { currentSecret, encrypt } from "../lib/secrets.ts";
import { fill } from "./fill.ts";
import { seedAccount, seedOrganization } from "./seed.ts";

const label = z.string().min(1).max(limits.nameLength);

const fixtureInput = z.strictObject({
  people: z
    .array(
      z.strictObject({
        role: label.nullable(),
        name: label.optional(),
        email: emailAddress.optional(),
        department: label.optional(),
        twoFactor: z.boolean().optional(),
        language: label.optional(),
        lastActiveAt: z.int().min(0).optional(),
      }),
    )
    .max(200)
    .default([{ role: "owner" }]),
  fill: z.int().min(0).max(limits.members).default(0),
  name: label.optional(),
  rolePolicy: z.enum(rolePolicies).default("admins"),
  switchedOn: z.array(z.enum(["billing", "viewer"])).default([]),
  customRoles: z
    .array(z.strictObject({ key: label, label, permissions: z.array(label) }))
    .max(limits.customRoles)
    .default([]),
});

interface Fixture {
  organization: { id: string; slug: string };
  people: { userId: string; memberId: string | null; name: string; email: string; password: string; cookie: string }[];
}

const password = "rolecall-fixture";
const totpSecret = "rolecall-fixture-totp";
const week = 7 * 24 * 60 * 60 * 1000;
/** Hashing is slow by design, so all fixtures share one hash. */
let passwordHash: string | undefined;

/** A fresh organization and signed-in people, for a test or a benchmark. */
export async function createFixture(env: Env, body: unknown): Promise<Fixture> {
  const input = fixtureInput.parse(body);
  const held = input.people.flatMap(({ role }) => role ?? []);
  const unknown = held.find(
    (role) => !Object.hasOwn(builtInRoles, role) && !input.customRoles.some(({ key }) => key === role),
  );
  if (unknown) throw invalidInput({ field: "people", message: `There is no role "${unknown}"` });
  const allowed = customizablePermissions({ productPermissions: configurationOf(env).permissions, modules: [] });
  const invalid = input.customRoles
    .flatMap(({ permissions }) => permissions)
    .find((permission) => !allowed.includes(permission));
  if (invalid) throw invalidInput({ field: "customRoles", message: `A custom role cannot hold "${invalid}"` });
  passwordHash ??= await hashPassword(password);
  const hash = passwordHash;

  const id = crypto.randomUUID();
  const slug = `test-${id.slice(0, 8)}`;
  const now = new Date();
  const people = input.people.map((person, index) => ({
    name: `Person ${index + 1}`,
    email: `person-${index + 1}@${slug}.example.com`,
    ...person,
    userId: crypto.randomUUID(),
    memberId: crypto.randomUUID(),
    token: generateRandomString(32, "a-z", "A-Z", "0-9"),
    joinedAt: now,
  }));

  const secondFactor = { secret: await encrypt(env, totpSecret), backupCodes: await encrypt(env, "[]") };
  const db = connect(env.DB);
  const [organization, ...contents] = seedOrganization(db, {
    ...input,
    id,
    slug,
    name: input.name ?? `Test ${id.slice(0, 8)}`,
    createdAt: now,
    switchedOn: [...input.switchedOn, ...held],
    members: people.flatMap(({ role, ...person }) => (role ? [{ ...person, role }] : [])),
  });
  const times = { createdAt: now, updatedAt: now, expiresAt: new Date(now.getTime() + week) };
  await db.batch([
    organization,
    ...people.flatMap((person) => [
      ...seedAccount(db, person, hash),
      db.insert(session).values({ id: crypto.randomUUID(), token: person.token, userId: person.userId, ...times }),
    ]),
    ...people.flatMap(({ userId, twoFactor: isOn }) =>
      isOn ? [db.insert(twoFactor).values({ id: crypto.randomUUID(), userId, ...secondFactor })] : [],
    ),
    ...contents,
  ]);
  await fill(env.DB, id, input.fill);

  const cookieFor = async (token: string): Promise<string> =>
    `${sessionCookieName(env)}=${encodeURIComponent(`${token}.${await makeSignature(token, currentSecret(env))}`)}`;
  return {
    organization: { id, slug },
    people: await Promise.all(
      people.map(async ({ userId, memberId, role, name, email, token }) => ({
        userId,
        memberId: role ? memberId : null,
        name,
        email,
        password,
        cookie: await cookieFor(token),
      })),
    ),
  };
}
