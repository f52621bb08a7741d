import type { Entry } from "@repo/contract";
import { useInfiniteQuery } from "@tanstack/react-query";
import { History } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { type Page, pagedQuery } from "../../lib/paged-query.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import { EntrySummary } from "../../ui/entry-summary.tsx";
import { PagedList } from "../../ui/paged-list.tsx";

interface TrailProps {
  /** Whose it is. */
  id: string;
  title: string;
  fetchPage: (paging: { cursor?: string; limit: number }) => Promise<Page<Entry>>;
}

export function Trail({ id, title, fetchPage }: TrailProps): ReactElement {
  const { t } = useTranslation();
  const list = useInfiniteQuery(pagedQuery(["operator", "trail", id], (paging) => fetchPage({ ...paging, limit: 10 })));
  return (
    <section className="border-t py-6">
      <h2 className="mb-3 font-semibold">{title}</h2>
      <PagedList
        short
        list={list}
        label={title}
        keyOf={({ seq }) => seq}
        empty={<EmptyState icon={History} title={t("operator.nothingYet")} />}
      >
        {(entry) => <EntrySummary entry={entry} />}
      </PagedList>
    </section>
  );
}
