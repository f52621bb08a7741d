import type { Outputs, ReviewReport, ReviewView } from "@repo/contract";
import { api } from "../../lib/api.ts";
import { fetchFile } from "../../lib/download.ts";
import { ownPath } from "../../lib/product.ts";
import type { Query } from "../../lib/queries.ts";

export type Show = "undecided" | "keep" | "change" | "remove";

const pageSize = 100;

export function reviewQuery(slug: string, reviewId: string): Query<ReviewView> {
  return {
    queryKey: ["organization", slug, "review", reviewId],
    queryFn: () => api.reviews.get({ organizationId: slug, reviewId }),
  };
}

export function itemsQuery(
  slug: string,
  reviewId: string,
  show: Show | undefined,
  cursor: string | undefined,
): Query<Outputs["reviews"]["listItems"]> {
  return {
    queryKey: ["organization", slug, "review-items", reviewId, show, cursor],
    queryFn: () => api.reviews.listItems({ organizationId: slug, reviewId, show, cursor, limit: pageSize }),
    gcTime: 0,
  };
}

export function reportUrl(slug: string, reviewId: string, format: "json" | "csv"): string {
  return ownPath(`/api/v1/organizations/${slug}/reviews/${reviewId}/report?format=${format}`);
}

export function reportQuery(slug: string, reviewId: string): Query<ReviewReport> {
  async function queryFn(): Promise<ReviewReport> {
    return (await fetchFile(reportUrl(slug, reviewId, "json"))).json();
  }
  return { queryKey: ["organization", slug, "review-report", reviewId], queryFn, staleTime: "static" };
}
