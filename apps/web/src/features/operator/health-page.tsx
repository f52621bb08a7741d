import type { Health } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useFormat } from "../../lib/format.ts";
import { Alert } from "../../ui/alert.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { UserText } from "../../ui/user-text.tsx";
import { ChartCard } from "./charts.tsx";

function Charts({ users, organizations, database, mail, days }: Health): ReactElement {
  const { t, i18n } = useTranslation();
  const { number } = useFormat();
  const size = (bytes: number): string =>
    (bytes / (bytes < 1e9 ? 1e6 : 1e9)).toLocaleString(i18n.language, {
      style: "unit",
      unit: bytes < 1e9 ? "megabyte" : "gigabyte",
      maximumFractionDigits: 1,
    });
  // The last point is now, rather than the start of today.
  const series = (
    name: "users" | "organizations" | "bytes" | "mails",
    now?: number,
  ): { date: string; value: number | null }[] =>
    days.map((day, index) => ({ date: day.date, value: index === days.length - 1 ? (now ?? day[name]) : day[name] }));
  const growth = (name: "users" | "organizations", now: number): string =>
    t("operator.growth", {
      change: (now - (days.find((day) => day[name] !== null)?.[name] ?? now)).toLocaleString(i18n.language, {
        signDisplay: "always",
      }),
    });
  return (
    <div className="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-4">
      <ChartCard
        title={t("operator.database")}
        figure={size(database.bytes)}
        detail={t("operator.ofLimit", { limit: size(database.limit) })}
        points={series("bytes", database.bytes)}
        wordValue={size}
      />
      <ChartCard
        title={t("operator.organizations")}
        figure={number(organizations)}
        detail={growth("organizations", organizations)}
        points={series("organizations", organizations)}
        wordValue={number}
      />
      <ChartCard
        title={t("operator.people")}
        figure={number(users)}
        detail={growth("users", users)}
        points={series("users", users)}
        wordValue={number}
      />
      <ChartCard
        title={t("operator.mailToday")}
        figure={number(days.at(-1)?.mails ?? 0)}
        detail={t("operator.ofLimit", { limit: number(mail.limit) })}
        points={series("mails")}
        wordValue={number}
      />
    </div>
  );
}

interface Line {
  organization?: Health["busiest"][number]["organization"];
  label?: string;
  value: string;
  isBad?: boolean;
}

function Lines({ title, lines }: { title: string; lines: Line[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <section className="card p-4">
      <h2 className="font-semibold">{title}</h2>
      {lines.length === 0 && <p className="mt-2 text-muted">{t("operator.nothingYet")}</p>}
      <ul>
        {lines.map(({ organization, label, value, isBad }) => (
          <li key={organization?.id ?? label} className="mt-2 flex items-baseline justify-between gap-4">
            {organization?.name ? (
              <Link to="/operator" search={{ view: "organizations", id: organization.id }} className="link min-w-0">
                <UserText>{organization.name}</UserText>
              </Link>
            ) : (
              <span className="text-muted">{label ?? t("operator.accountTrail")}</span>
            )}
            <span className={`shrink-0 tabular-nums ${isBad ? "font-medium text-danger" : ""}`}>{value}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Report(health: Health): ReactElement {
  const { t } = useTranslation();
  const { number } = useFormat();
  const { database, mail, days, busiest, failing, brokenTrails } = health;
  const fault = (label: string, count: number): Line => ({
    label,
    value: number(count) + (count >= 1000 ? "+" : ""),
    isBad: count > 0,
  });
  return (
    <div className="grid grid-cols-1 gap-4">
      {database.bytes > database.limit * 0.8 && <Alert tone="warning">{t("operator.databaseFull")}</Alert>}
      {(days.at(-1)?.mails ?? 0) >= mail.limit - mail.reserve && (
        <Alert tone="warning">{t("operator.mailSpent")}</Alert>
      )}
      <Charts {...health} />
      <div className="grid grid-cols-1 gap-4 md:grid-cols-3">
        <Lines
          title={t("operator.busiest")}
          lines={busiest.map(({ organization, entries }) => ({ organization, value: number(entries) }))}
        />
        <Lines
          title={t("operator.deliveries")}
          lines={[
            fault(t("operator.late"), health.lateDeliveries),
            fault(t("operator.failed"), health.failedDeliveries),
            ...failing.map(({ organization, deliveries }) => ({ organization, value: number(deliveries) })),
          ]}
        />
        <Lines
          title={t("operator.trails")}
          lines={[
            fault(t("operator.behind"), health.trailsBehind),
            fault(t("operator.broken"), brokenTrails.length),
            ...brokenTrails.map(({ organization, firstBadSeq: seq }) => ({
              organization,
              value: t("entry.number", { seq }),
            })),
          ]}
        />
      </div>
    </div>
  );
}

export function HealthPage(): ReactElement {
  const { t } = useTranslation();
  const health = useQuery({
    queryKey: ["operator", "health"],
    queryFn: () => api.product.health(),
    refetchInterval: 60_000,
  });
  return (
    <>
      <PageHeader title={t("operator.health")} intro={t("operator.healthIntro")} />
      <Loaded query={health}>{(data) => <Report {...data} />}</Loaded>
    </>
  );
}
