import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { explain } from "../lib/errors.ts";
import { Alert } from "./alert.tsx";
import { Spinner } from "./spinner.tsx";

type Footed = Pick<UseInfiniteQueryResult, "isError" | "error" | "hasNextPage"> &
  Partial<Pick<UseInfiniteQueryResult, "isFetchNextPageError" | "fetchNextPage">> & { refetch: () => unknown };

/** Under a list that has rows: more are coming, or fetching has failed and the rows may be out of date. */
export function ListFooter({ list }: { list: Footed }): ReactElement | null {
  const { t } = useTranslation();
  if (list.isError) {
    const retry = (
      <button
        type="button"
        className="font-medium underline"
        onClick={() => (list.isFetchNextPageError ? list.fetchNextPage?.() : list.refetch())}
      >
        {t("app.retry")}
      </button>
    );
    return (
      <div className="sticky bottom-(--tab-bar) rounded-b-xl border-t bg-surface p-3">
        <Alert action={retry}>{explain(t, list.error)}</Alert>
      </div>
    );
  }
  if (!list.hasNextPage) return null;
  return (
    <div className="flex h-12 items-center justify-center gap-2 border-t text-muted">
      <Spinner />
      {t("app.loading")}
    </div>
  );
}
