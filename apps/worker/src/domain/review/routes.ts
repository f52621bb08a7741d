import type { Routes } from "../../engine/routes.ts";
import { completeReview, previewCompletion } from "./complete.ts";
import { decideMany, decideOne } from "./decide.ts";
import { deleteReview, updateReview } from "./edit.ts";
import { getReview, listItems, listReviews } from "./list.ts";
import { downloadReport } from "./report.ts";
import { startReview } from "./start.ts";
export const reviewRoutes = {
  "reviews.list": listReviews,
  "reviews.start": startReview,
  "reviews.get": getReview,
  "reviews.update": updateReview,
  "reviews.delete": deleteReview,
  "reviews.listItems": listItems,
  "reviews.decide": decideOne,
  "reviews.decideMany": decideMany,
  "reviews.preview": previewCompletion,
  "reviews.complete": completeReview,
  "reviews.report": downloadReport,
} satisfies Partial<Routes>;
