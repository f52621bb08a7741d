import { limits, type ScimRequest } from "@repo/contract";
import { lookUp } from "@repo/i18n";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Section } from "../../ui/section.tsx";
import { Switch } from "../../ui/switch.tsx";
import { UserText } from "../../ui/user-text.tsx";

function RequestLine({ at, token, method, path, status, subject, code, detail }: ScimRequest): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const worded = code && (lookUp(t, `scimProblem.${code}`) ?? lookUp(t, `error.${code}`) ?? t("scimProblem.other"));
  const tone = status >= 400 ? "danger" : code ? "warning" : "neutral";
  return (
    <li className="flex items-start gap-3 px-4 py-3">
      <Badge tone={tone}>{status}</Badge>
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-0.5">
        {subject && <UserText className="font-medium">{subject}</UserText>}
        <UserText className="font-mono text-xs leading-5">{`${method} ${path}`}</UserText>
        {worded && <p>{worded}</p>}
        {detail && !(worded && detail.startsWith(worded)) && (
          <p className="text-xs wrap-anywhere text-muted">
            <bdi lang="en">{detail}</bdi>
          </p>
        )}
        <p className="flex flex-wrap gap-x-3 text-xs wrap-anywhere text-muted">
          <time dateTime={at}>{format.dateTime(at)}</time>
          <bdi>{token}</bdi>
        </p>
      </div>
    </li>
  );
}

const shownAtFirst = 10;

export function RequestLog(): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const [problems, setProblems] = useState(false);
  const [showsAll, setShowsAll] = useState(false);
  const log = useQuery({
    queryKey: ["organization", slug, "scim", "requests", problems],
    queryFn: () => api.scim.listRequests({ organizationId: slug, problems }),
    placeholderData: keepPreviousData,
    // A request that changes nothing is not announced over the live connection.
    refetchInterval: 5000,
  });
  return (
    <Section title={t("scim.log")} intro={t("scim.logIntro", { limit: limits.scimLog })}>
      <div>
        <Switch
          label={t("scim.onlyProblems")}
          hint={t("scim.onlyProblemsHint")}
          checked={problems}
          onChange={setProblems}
        />
      </div>
      <Loaded query={log}>
        {({ items }) =>
          items.length === 0 ? (
            <p className="text-muted">{t(problems ? "scim.noProblems" : "scim.noRequests")}</p>
          ) : (
            <div className="p-0!">
              <ol aria-label={t("scim.log")} className="divide-y">
                {items.slice(0, showsAll ? undefined : shownAtFirst).map((request) => (
                  <RequestLine key={request.id} {...request} />
                ))}
              </ol>
              {!showsAll && items.length > shownAtFirst && (
                <Button variant="quiet" className="w-full rounded-t-none border-t" onClick={() => setShowsAll(true)}>
                  {t("app.showMore")}
                </Button>
              )}
            </div>
          )
        }
      </Loaded>
    </Section>
  );
}
