import type { MemberDetails } from "@repo/contract";
import { api } from "../../lib/api.ts";
import type { Query } from "../../lib/queries.ts";

export function memberQuery(slug: string, userId: string): Query<MemberDetails> {
  return {
    queryKey: ["organization", slug, "member", userId],
    queryFn: () => api.members.get({ organizationId: slug, userId }),
  };
}
