import type { ReviewItemView, ReviewView } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { explain } from "../../lib/errors.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { FilterMenu } from "../../ui/filter-menu.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { toast } from "../../ui/toasts.tsx";
import { KeepSuggestedButton, SelectedBar } from "./bulk-decisions.tsx";
import { itemsQuery, type Show } from "./review-queries.ts";
import { ReviewRow, type RowAct } from "./review-row.tsx";
import { ReviewProgress } from "./review-status.tsx";
import type { Wanted } from "./use-verdicts.ts";
import { useVerdicts } from "./use-verdicts.ts";
import { decisions, VerdictDialog } from "./verdict-dialog.tsx";

const showable = ["undecided", ...decisions] as const;

function Rows({ review, items }: { review: ReviewView; items: ReviewItemView[] }): ReactElement {
  const { t } = useTranslation();
  const { latest, save } = useVerdicts(review.id);
  const [chosen, setChosen] = useState<string[]>([]);
  const [editing, setEditing] = useState<{ item: ReviewItemView; first: Wanted; isForNote: boolean }>();
  const selectedItems = items.filter(({ userId }) => chosen.includes(userId)).map(latest);
  const selected = selectedItems.map(({ userId }) => userId);
  const list = useRef<HTMLOListElement>(null);
  useEffect(
    () => list.current?.querySelector<HTMLElement>("[data-undecided] button")?.focus({ preventScroll: true }),
    [],
  );

  function act(item: ReviewItemView, kind: RowAct): void {
    const note = item.note ?? undefined;
    const decision = kind === "note" ? (item.decision ?? "keep") : kind;
    if (kind === "note" || kind === "change") {
      setEditing({ item, first: { decision, note, role: item.newRole ?? undefined }, isForNote: kind === "note" });
    } else {
      save(item, { decision, note }).catch((error: unknown) =>
        toast.problem(t("reviews.notSaved", { name: item.name, cause: explain(t, error) })),
      );
    }
  }

  return (
    <>
      <ol ref={list} aria-label={t("members.title")} className="card divide-y">
        {items.map(latest).map((item) => (
          <ReviewRow
            key={item.userId}
            item={item}
            isReviewer={review.can.decide}
            isSelected={selected.includes(item.userId)}
            onSelect={() =>
              setChosen(
                selected.includes(item.userId)
                  ? selected.filter((id) => id !== item.userId)
                  : [...selected, item.userId],
              )
            }
            onAct={(kind) => act(item, kind)}
          />
        ))}
      </ol>
      {selected.length > 0 && <SelectedBar reviewId={review.id} items={selectedItems} onClear={() => setChosen([])} />}
      {editing && (
        <VerdictDialog
          intro={editing.item.name}
          first={editing.first}
          isForNote={editing.isForNote}
          heldRole={editing.item.role}
          onSave={(wanted) => save(editing.item, wanted)}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}

/** One page at a time, so that a colleague's decisions cost the same to show wherever the viewer is. */
export function ReviewItems({ review }: { review: ReviewView }): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const [{ show, cursors }, setPlace] = useState<{ show?: Show | undefined; cursors: string[] }>({ cursors: [] });
  const page = useQuery(itemsQuery(slug, review.id, show, cursors.at(-1)));
  // The rows wait for these, since a quick hand can open a dialog and submit it before a request is answered.
  const roles = useQuery(activeRolesQuery(slug));
  const nextCursor = page.data?.nextCursor;
  function turnTo(others: string[]): void {
    setPlace({ show, cursors: others });
    scrollTo(0, 0);
  }
  return (
    <>
      <div className="mb-3 flex flex-wrap items-center gap-2">
        <FilterMenu
          name={t("reviews.decisionLabel")}
          anyLabel={t("reviews.everyone")}
          choices={showable.map((value) => ({ value, label: t(`reviews.decision.${value}`) }))}
          value={show}
          onChange={(value) => setPlace({ show: showable.find((each) => each === value), cursors: [] })}
        />
        {review.can.decide && <KeepSuggestedButton reviewId={review.id} />}
        <div className="sm:ms-auto">
          <ReviewProgress review={review} />
        </div>
      </div>
      {review.can.decide && <p className="mb-3 text-xs text-muted max-sm:hidden">{t("reviews.keys")}</p>}
      <Loaded key={`${show} ${cursors.length}`} query={page}>
        {({ items }) =>
          items.length > 0 ? (
            <Loaded query={roles}>{() => <Rows review={review} items={items} />}</Loaded>
          ) : (
            <div className="card">
              <EmptyState icon={SearchX} title={t("app.noMatches")} />
            </div>
          )
        }
      </Loaded>
      <div className="mt-4 flex justify-end gap-2 empty:hidden">
        {cursors.length > 0 && (
          <Button onClick={() => turnTo(cursors.slice(0, -1))}>{t("reviews.previousPage")}</Button>
        )}
        {nextCursor && (
          <Button data-next-page onClick={() => turnTo([...cursors, nextCursor])}>
            {t("reviews.nextPage")}
          </Button>
        )}
      </div>
    </>
  );
}
