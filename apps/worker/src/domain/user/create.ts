import type { Inputs, Outputs, ProductUser } from "@repo/contract";
import { type NewUser, planNewUsers, type RecordVerdict } from "@repo/policy";
import { productTrailId } from "../../db/schema.ts";
import { writeAsProduct } from "../../engine/as-product.ts";
import type { Call } from "../../engine/call.ts";
import { constantFact } from "../../engine/fact.ts";
import { failure } from "../../lib/errors.ts";
import { takenAccounts, targetsOf, usersWith } from "./facts.ts";
import { viewVerdict } from "./view.ts";

async function createUsers(
  call: Call,
  users: NewUser[],
  { isImport = false, dryRun = false } = {},
): Promise<RecordVerdict[]> {
  const ids = users.map(({ id }) => id);
  let verdicts: RecordVerdict[] = [];
  await writeAsProduct(isImport ? { ...call, via: "import" } : call, {
    trailId: productTrailId,
    facts: {
      known: usersWith(
        ids,
        users.map(({ email }) => email),
      ),
      takenAccounts: takenAccounts(users.flatMap(({ accounts }) => accounts)),
      deletedIds: isImport ? targetsOf(productTrailId, "user.deleted", ids) : constantFact([]),
      importedIds: isImport ? targetsOf(productTrailId, "user.created", ids) : constantFact([]),
    },
    decide: (_actor, state) => {
      const planned = planNewUsers(users, state);
      verdicts = planned.verdicts;
      return { changes: dryRun ? [] : planned.changes };
    },
  });
  return verdicts;
}

export async function createUser(
  call: Call,
  { id = crypto.randomUUID(), ...input }: Inputs["product"]["createUser"],
): Promise<ProductUser> {
  const wanted = { ...input, id, accounts: [], banned: false, createdAt: new Date() };
  const [verdict] = await createUsers(call, [wanted]);
  if (verdict?.refusal) throw failure(verdict.refusal);
  const ways = input.passwordHash ? ["password"] : [];
  return {
    ...wanted,
    language: null,
    twoFactor: false,
    createdAt: wanted.createdAt.toISOString(),
    memberships: [],
    ways,
  };
}

export async function importUsers(
  call: Call,
  { users, dryRun }: Inputs["product"]["importUsers"],
): Promise<Outputs["product"]["importUsers"]> {
  return { results: (await createUsers(call, users, { isImport: true, dryRun })).map(viewVerdict) };
}
