import type { Inputs, Outputs, ReviewItemView } from "@repo/contract";
import { type Change, decideVerdicts, type WantedVerdict } from "@repo/policy";
import { eq } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { constantFact, type Fact, unguarded } from "../../engine/fact.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { type Written, write } from "../../engine/write.ts";
import { membersWhere } from "../member/facts.ts";
import { itemsAbout, oneReview, type StoredItem, type StoredReview } from "./facts.ts";
import { viewItems } from "./view.ts";

type Asked = Pick<Inputs["reviews"]["decideMany"], "organizationId" | "reviewId"> & WantedVerdict;

interface Loaded {
  review: StoredReview | undefined;
  items: StoredItem[];
  members: StoredMember[];
}

function record(
  call: Call,
  { organizationId, reviewId, ...wanted }: Asked,
  members: Fact<StoredMember[]>,
): Promise<Written<Loaded>> {
  return write<Loaded>(call, {
    organizationId,
    requires: "member:update",
    attempt: { action: "review.decided" },
    facts: { review: oneReview(reviewId), items: itemsAbout(reviewId, () => listOf(wanted.userIds)), members },
    decide: (context, values, now) => decideVerdicts(context, values, wanted, now),
  });
}

export async function decideOne(
  call: Call,
  { userId, expectedVersion, ...input }: Inputs["reviews"]["decide"],
): Promise<ReviewItemView> {
  const target = unguarded(membersWhere(() => eq(member.userId, userId)));
  const asked = { ...input, userIds: [userId], expectedVersions: { [userId]: expectedVersion } };
  const { values, changes, ...context } = await record(call, asked, target);
  const [decided] = changes as Change<"review.decided">[];
  const items = values.items.map((item) =>
    decided ? { ...item, verdict: decided.unrecorded, version: item.version + 1 } : item,
  );
  const reviewer = context.actor.kind === "member" ? [context.actor.member] : [];
  const [view] = values.review ? viewItems(context, values.review, items, [...values.members, ...reviewer]) : [];
  if (!view) throw new Error("A decision was recorded without its item.");
  return view;
}

export async function decideMany(
  call: Call,
  input: Inputs["reviews"]["decideMany"],
): Promise<Outputs["reviews"]["decideMany"]> {
  return { changed: (await record(call, input, constantFact([]))).changes.length };
}
