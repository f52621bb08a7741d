import type { ReviewReport } from "@repo/contract";
import { roleName } from "@repo/i18n";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useFormat } from "../../lib/format.ts";
import { OutcomeCounts } from "./outcome-counts.tsx";
import { causeOf, decisionOf, grantOf, type ReportItem, reviewersOf, scopeOf } from "./review-words.ts";

const command = "rolecall verify trail.jsonl report.json --key PUBLIC_KEY";
const cell = "py-2 pe-3 align-top wrap-anywhere max-sm:py-0.5";
const small = "text-xs text-muted";

/** On a phone the table has no head to name its cells. */
function PhoneLabel({ children }: { children: string }): ReactElement {
  return (
    <p aria-hidden className={`${small} sm:hidden`}>
      {children}
    </p>
  );
}

function ReportRow({ item }: { item: ReportItem }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { decidedBy, decidedAt, lastActiveAt, until } = item;
  const lastActive = lastActiveAt ? format.date(lastActiveAt) : t("members.neverActive");
  return (
    <tr className="break-inside-avoid border-t max-sm:grid max-sm:grid-cols-2 max-sm:py-2">
      <th scope="row" className={`${cell} text-start font-normal max-sm:col-span-2`}>
        <bdi className="font-medium">{item.name}</bdi>
        <p className={small}>
          <bdi>{item.email}</bdi>
        </p>
      </th>
      <td className={cell}>
        <PhoneLabel>{t("members.column.role")}</PhoneLabel>
        <bdi>{roleName(t, item.role, item.roleLabel)}</bdi>
        {until && <p className={small}>{t("temporary.until", { date: new Date(until) })}</p>}
        <p className={small}>
          {item.group ? t("groups.setBy", { group: item.group }) : grantOf(t, item, format.date(item.grantedAt))}
        </p>
      </td>
      <td className={cell}>
        <PhoneLabel>{t("members.column.lastActive")}</PhoneLabel>
        {lastActive}
        <p className={small}>{t(item.twoFactor ? "reviews.twoFactor" : "memberStatus.no-two-factor")}</p>
        {item.suspended && <p className={small}>{t("suspension.badge")}</p>}
      </td>
      <td className={cell}>
        <PhoneLabel>{t("reviews.decisionLabel")}</PhoneLabel>
        {decisionOf(t, item)}
        {decidedAt && (
          <p className={small}>
            <bdi>{decidedBy?.name ?? t("app.name")}</bdi>
            <br />
            {format.date(decidedAt)}
          </p>
        )}
        {item.selfReviewed && <p className="text-xs text-warning">{t("reviews.selfReviewed")}</p>}
        {item.note && (
          <p className="text-xs">
            <bdi>{item.note}</bdi>
          </p>
        )}
      </td>
      <td className={cell}>
        <PhoneLabel>{t("reviews.outcomeLabel")}</PhoneLabel>
        <span className={item.outcome === "kept" ? "" : "font-semibold"}>{t(`reviews.outcome.${item.outcome}`)}</span>
        {item.cause && <p className={small}>{causeOf(t, item)}</p>}
      </td>
    </tr>
  );
}

export function PrintedReport({ report }: { report: ReviewReport }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const signed = (at: string, by: ReviewReport["startedBy"]): string =>
    [format.dateTime(at), by?.name].filter(Boolean).join(" · ");
  const facts = [
    [t("reviews.organization"), report.organization.name],
    [t("reviews.scope"), format.list(scopeOf(t, report))],
    [t("reviews.reviewers"), format.list(reviewersOf(t, report))],
    [t("reviews.started"), signed(report.startedAt, report.startedBy)],
    [t("reviews.dueOn"), format.date(report.dueAt)],
    [t("reviews.status.completed"), signed(report.completedAt, report.completedBy)],
  ];
  const headings = [
    "members.column.member",
    "members.column.role",
    "members.column.lastActive",
    "reviews.decisionLabel",
    "reviews.outcomeLabel",
  ] as const;
  return (
    <article className="card grid grid-cols-1 gap-5 p-4 sm:p-6 print:block print:space-y-5 print:border-0 print:p-0 print:text-xs">
      <h2 className="text-base font-semibold">{t("reviews.report")}</h2>
      <dl className="grid gap-x-6 gap-y-3 sm:grid-cols-3">
        {facts.map(([name, value]) => (
          <div key={name} className="min-w-0 wrap-anywhere">
            <dt className={small}>{name}</dt>
            <dd>
              <bdi>{value}</bdi>
            </dd>
          </div>
        ))}
      </dl>
      <OutcomeCounts outcomes={report.outcomes} />
      <table className="w-full table-fixed max-sm:block">
        <thead className="max-sm:sr-only">
          <tr>
            {headings.map((key, index) => (
              <th
                key={key}
                scope="col"
                className={`pb-2 text-start font-medium ${small} ${index === 0 ? "w-[27%]" : ""}`}
              >
                {t(key)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="max-sm:block">
          {report.items.map((item) => (
            <ReportRow key={item.userId} item={item} />
          ))}
        </tbody>
      </table>
      <div className={`break-inside-avoid space-y-1 border-t pt-4 ${small}`}>
        <p>{t("reviews.hash")}</p>
        <p>
          <code dir="ltr" className="wrap-anywhere text-ink">
            {report.hash}
          </code>
        </p>
        <p>{t("reviews.howToVerify")}</p>
        <p>
          <code dir="ltr" className="text-ink">
            {command}
          </code>
        </p>
      </div>
    </article>
  );
}
