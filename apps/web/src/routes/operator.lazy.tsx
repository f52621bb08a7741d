import { useQuery } from "@tanstack/react-query";
import { useSearch } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { CustomerPage } from "../features/operator/customer-page.tsx";
import { HealthPage } from "../features/operator/health-page.tsx";
import { CustomerList, PeopleList } from "../features/operator/lists.tsx";
import { OperatorNavigation } from "../features/operator/operator-navigation.tsx";
import { PersonPage } from "../features/operator/person-page.tsx";
import { PlainShell } from "../features/shell/plain-shell.tsx";
import { NotFoundPage, PageError } from "../features/shell/problem-pages.tsx";
import { waysQuery } from "../lib/queries.ts";

export function Operator(): ReactElement | null {
  const { view, id, search = "" } = useSearch({ from: "/signed-in/operator" });
  const ways = useQuery(waysQuery);
  if (ways.isLoadingError) return <PageError error={ways.error} />;
  if (!ways.data) return null;
  if (ways.data.operator !== "operator") return <NotFoundPage />;

  function screen(): ReactElement {
    if (view === "people") return id ? <PersonPage key={id} userId={id} /> : <PeopleList search={search} />;
    if (view !== "organizations" && view !== "deleted") return <HealthPage />;
    return id ? (
      <CustomerPage key={id} organizationId={id} />
    ) : (
      <CustomerList search={search} deleted={view === "deleted"} />
    );
  }
  return (
    <PlainShell wide navigation={<OperatorNavigation view={view} />}>
      {screen()}
    </PlainShell>
  );
}
