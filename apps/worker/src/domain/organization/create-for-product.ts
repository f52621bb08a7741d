import { type Inputs, limits, type ProductOrganization } from "@repo/contract";
import { decideFounding } from "@repo/policy";
import { sql } from "drizzle-orm";
import { isEstablished } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import { writeAsProduct } from "../../engine/as-product.ts";
import type { Call } from "../../engine/call.ts";
import { constantFact, type Fact, valueFact } from "../../engine/fact.ts";
import { fold } from "../../lib/fold.ts";
import { personWhere } from "../account/facts.ts";
import { customerWithExternalId, foundingIds, isReservedSlug } from "./facts.ts";

/** The last is all but sure to be free. */
function slugsFor(name: string): string[] {
  const words = fold(name).match(/[a-z0-9]+/g) ?? ["team"];
  const stem = words.join("-").slice(0, 30).replace(/-$/, "");
  return [stem, ...[2, 3, 4, 5].map((number) => `${stem}-${number}`), `${stem}-x${crypto.randomUUID().slice(0, 8)}`];
}

function firstFree(slugs: string[]): Fact<string | undefined> {
  return valueFact(
    () =>
      sql`(select value from ${listOf(slugs)} where value not in (select slug from used_slug) and value not in (select id from organization) limit 1)`,
    (slug) => (slug === null ? undefined : String(slug)),
  );
}

/**
 * An owner who has no account gets one in the same write, in place of any sign-up that nobody has verified. The notice
 * of their joining then becomes the mail to set it up.
 */
export async function createForProduct(
  call: Call,
  input: Inputs["product"]["createOrganization"],
): Promise<ProductOrganization> {
  const { name, ownerEmail: email, externalId = null, seats = null } = input;
  const id = crypto.randomUUID();
  const newcomer = {
    userId: crypto.randomUUID(),
    email,
    name: input.ownerName ?? email.slice(0, email.indexOf("@")).slice(0, limits.nameLength),
  };
  const { values, at } = await writeAsProduct(call, {
    trailId: id,
    facts: {
      existing: externalId ? customerWithExternalId(externalId) : constantFact(undefined),
      slug: firstFree((input.slug ? [input.slug] : slugsFor(name)).filter((slug) => !isReservedSlug(call.env, slug))),
      owner: personWhere(sql`email = ${email} and ${isEstablished}`),
    },
    decide: (_actor, { existing, slug = "", owner }) => {
      if (existing) return { changes: [] };
      const wanted = {
        name,
        slug,
        isSlugTaken: !slug,
        logo: null,
        metadata: null,
        seats,
        externalId,
        ...foundingIds(),
      };
      return {
        ...decideFounding(owner ?? newcomer, wanted),
        accountChange: owner ? undefined : { action: "account.created", ...newcomer },
      };
    },
  });
  const created = {
    id,
    name,
    slug: values.slug ?? "",
    externalId,
    seats,
    seatsUsed: seats && 1,
    suspended: false,
    deletedAt: null,
  };
  return values.existing ?? { ...created, createdAt: at.toISOString() };
}
