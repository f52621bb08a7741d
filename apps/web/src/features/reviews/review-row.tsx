import type { ReviewItemView } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { MessageSquare } from "lucide-react";
import type { KeyboardEvent, ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useFormat } from "../../lib/format.ts";
import { Button } from "../../ui/button.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { UserText } from "../../ui/user-text.tsx";
import { causeOf, decisionOf, grantOf, sourceOf } from "./review-words.ts";
import { focusNextStep, focusRow } from "./row-focus.ts";
import { decisions } from "./verdict-dialog.tsx";

export type RowAct = "keep" | "change" | "remove" | "note";

/** By the key's place, so that they work on every layout. */
const actsByDigit: Record<string, RowAct> = { 1: "keep", 2: "change", 3: "remove", 4: "note" };

const pressedStyles = {
  keep: "aria-pressed:bg-accent aria-pressed:text-on-accent",
  change: "aria-pressed:bg-warning aria-pressed:text-on-accent",
  remove: "aria-pressed:bg-danger aria-pressed:text-on-accent",
};

function Remarks({ item, isReviewer }: { item: ReviewItemView; isReviewer: boolean }): ReactElement {
  const { t } = useTranslation();
  const { suggestion, decidedBy, decision, outcome } = item;
  const reason = t(`reviews.reason.${suggestion.cause}`, { days: suggestion.days });
  const suggested = t("reviews.suggested", { decision: t(`reviews.decision.${suggestion.decision}`), reason });
  const decided = [
    decision === "change" || !item.can.decide ? decisionOf(t, item) : "",
    decidedBy && t("reviews.decidedBy", { name: decidedBy.name }),
    item.note,
  ];
  const cause = causeOf(t, item);
  const source = item.cause === "MANAGED_BY_GROUP" ? undefined : sourceOf(t, item);
  const hints = [
    source,
    item.provisioned && t("reviews.byProvider"),
    isReviewer && !item.can.decide && t("reviews.notYourself"),
  ].filter(Boolean);
  return (
    <div className="col-span-full grid gap-0.5 text-xs wrap-anywhere text-muted lg:ps-18">
      <p className="flex flex-wrap justify-between gap-x-6">
        <span className={suggestion.decision === "keep" ? "" : "font-medium text-warning"}>{suggested}</span>
        {decision && <span>{decided.filter(Boolean).join(" · ")}</span>}
      </p>
      {hints.length > 0 && <p>{hints.join(" ")}</p>}
      {cause && (
        <p className="text-warning">{t("form.labelled", { label: t("reviews.willNotApply"), value: cause })}</p>
      )}
      {outcome === "left" && <p className="text-warning">{t("reviews.outcome.left")}</p>}
    </div>
  );
}

interface ReviewRowProps {
  item: ReviewItemView;
  isReviewer: boolean;
  isSelected: boolean;
  onSelect: () => void;
  onAct: (act: RowAct) => void;
}

export function ReviewRow({ item, isReviewer, isSelected, onSelect, onAct }: ReviewRowProps): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { name, can } = item;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const step = ({ ArrowDown: 1, ArrowUp: -1 } as const)[event.key];
    const act = actsByDigit[event.code.match(/^(?:Digit|Numpad)(\d)$/)?.[1] ?? ""];
    const skipsTheRest = event.key === "End";
    if (!step && !act && !skipsTheRest) return;
    event.preventDefault();
    if (step) focusRow(event.currentTarget, step);
    if (skipsTheRest) focusNextStep();
    // A key that is held down must not decide about people whom nobody has looked at.
    if (!act || event.repeat) return;
    onAct(act);
    if (act === "change" || act === "note") return;
    const wasLast = !focusRow(event.currentTarget, 1);
    if (wasLast) focusNextStep();
  }

  const lastActive = item.lastActiveAt ? format.date(item.lastActiveAt) : t("members.neverActive");
  return (
    <li className="grid grid-cols-2 items-center gap-x-4 gap-y-1.5 px-3 py-2.5 first:rounded-t-xl last:rounded-b-xl focus-within:bg-accent-soft/50 sm:grid-cols-[1fr_1fr_auto] md:px-4 lg:grid-cols-[minmax(0,1fr)_12.5rem_10.5rem_auto]">
      <div className="flex min-w-0 items-center gap-3 max-lg:col-span-full">
        <input
          type="checkbox"
          aria-label={t("bulk.select", { name })}
          className="size-4 shrink-0 cursor-pointer accent-accent disabled:invisible"
          disabled={!can.decide}
          checked={isSelected}
          onChange={onSelect}
          onKeyDown={onKeyDown}
        />
        <PersonLabel person={item} />
      </div>
      <div className="min-w-0">
        <UserText>{roleName(t, item.role, item.roleLabel)}</UserText>
        {item.until && (
          <p className="text-xs text-warning">{t("temporary.endsOn", { date: format.date(item.until) })}</p>
        )}
        <p className="text-xs wrap-anywhere text-muted">{grantOf(t, item, format.date(item.grantedAt))}</p>
      </div>
      <div className="min-w-0 text-xs text-muted">
        <p>{t("form.labelled", { label: t("members.column.lastActive"), value: lastActive })}</p>
        <p>{t(item.twoFactor ? "reviews.twoFactor" : "memberStatus.no-two-factor")}</p>
      </div>
      <fieldset
        aria-label={t("reviews.decisionAbout", { name })}
        data-decisions={can.decide ? "" : undefined}
        data-undecided={can.decide && !item.decision ? "" : undefined}
        disabled={!can.decide}
        className="flex min-w-0 items-center gap-1 disabled:invisible max-sm:col-span-2 max-sm:disabled:hidden"
        onKeyDown={onKeyDown}
      >
        {decisions.map((decision, index) => (
          <button
            key={decision}
            type="button"
            aria-pressed={item.decision === decision}
            aria-keyshortcuts={String(index + 1)}
            className={`control h-8 grow px-2.5 font-medium aria-pressed:border-transparent ${pressedStyles[decision]}`}
            onClick={() => onAct(decision)}
          >
            {t(`reviews.decision.${decision}`)}
          </button>
        ))}
        <Button
          variant="icon"
          aria-label={t("reviews.noteAbout", { name })}
          aria-keyshortcuts="4"
          onClick={() => onAct("note")}
        >
          <MessageSquare />
        </Button>
      </fieldset>
      <Remarks {...{ item, isReviewer }} />
    </li>
  );
}
