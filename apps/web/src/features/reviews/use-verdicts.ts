import type { ReviewItemView } from "@repo/contract";
import { useIsMutating, useMutation, useMutationState } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { liveState } from "../../lib/live-refresh.ts";
import { refetchOrganization } from "../../lib/queries.ts";

export interface Wanted {
  decision: NonNullable<ReviewItemView["decision"]>;
  role?: string | undefined;
  note?: string | undefined;
}

interface Sent {
  item: ReviewItemView;
  wanted: Wanted;
}

interface Verdicts {
  /** An item with what the viewer has decided since it was fetched. */
  latest: (item: ReviewItemView) => ReviewItemView;
  save: (item: ReviewItemView, wanted: Wanted) => Promise<void>;
}

const verdictKey = (slug: string, reviewId: string): string[] => ["organization", slug, "verdict", reviewId];

export function useIsSavingVerdicts(reviewId: string): boolean {
  return useIsMutating({ mutationKey: verdictKey(useOrganization().slug, reviewId) }) > 0;
}

/** A decision shows at once and is saved in turn, so that the keyboard never waits for the network. */
export function useVerdicts(reviewId: string): Verdicts {
  const { id: organizationId, slug } = useOrganization();
  const [saved, setSaved] = useState<Record<string, ReviewItemView>>({});
  const mutationKey = verdictKey(slug, reviewId);
  // A decision that waited behind the viewer's own earlier one follows on from that.
  const ownVersions = useRef(new Map<string, number>()).current;

  async function send({ item: { userId, version }, wanted }: Sent): Promise<ReviewItemView> {
    const expectedVersion = Math.max(version, ownVersions.get(userId) ?? 0);
    const answered = await api.reviews.decide({ organizationId, reviewId, userId, expectedVersion, ...wanted });
    ownVersions.set(userId, answered.version);
    return answered;
  }

  const { mutateAsync } = useMutation({
    mutationKey,
    scope: { id: reviewId },
    mutationFn: send,
    onSuccess: (item) => setSaved((others) => ({ ...others, [item.userId]: item })),
    onSettled: (item) => void (item && liveState.isOpen ? undefined : refetchOrganization(slug)),
  });
  const pending = useMutationState({
    filters: { mutationKey, status: "pending" },
    select: ({ state }) => state.variables as Sent,
  });

  function latest(fetched: ReviewItemView): ReviewItemView {
    const answered = saved[fetched.userId];
    const known = answered && answered.version > fetched.version ? answered : fetched;
    const sent = pending.findLast(({ item }) => item.userId === fetched.userId)?.wanted;
    return sent && sent.decision !== "change"
      ? { ...known, decision: sent.decision, newRole: null, cause: null }
      : known;
  }
  return { latest, save: async (item, wanted) => void (await mutateAsync({ item, wanted })) };
}
