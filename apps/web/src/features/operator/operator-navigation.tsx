import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { waysQuery } from "../../lib/queries.ts";
import { buttonStyle } from "../../ui/button.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";

const views = ["health", "organizations", "people"] as const;

export function OperatorNavigation({ view }: { view: string | undefined }): ReactElement {
  const { t } = useTranslation();
  const current = view === "deleted" ? "organizations" : (views.find((each) => each === view) ?? "health");
  return (
    <nav aria-label={t("operator.title")} className="-mb-px flex flex-wrap gap-x-6">
      {views.map((each) => (
        <Link
          key={each}
          to="/operator"
          search={{ view: each }}
          className={`border-b-2 py-2.5 font-medium ${each === current ? "border-accent" : "border-transparent text-muted hover:text-ink"}`}
        >
          {t(`operator.${each}`)}
        </Link>
      ))}
    </nav>
  );
}

/** The way in, on an operator's own account page. Nobody else sees it. */
export function OperatorEntrance(): ReactElement | null {
  const { t } = useTranslation();
  const status = useQuery(waysQuery).data?.operator ?? "none";
  if (status === "none") return null;
  return (
    <Section title={t("operator.title")}>
      <ActionRow
        title={t("operator.youAre")}
        intro={status === "operator" ? undefined : t("operator.needsSecondFactor")}
      >
        {status === "operator" && (
          <Link to="/operator" className={buttonStyle()}>
            {t("operator.open")}
          </Link>
        )}
      </ActionRow>
    </Section>
  );
}
