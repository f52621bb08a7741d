import type { RecentVerification, Verification } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { ShieldAlert, ShieldCheck } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { errorCode, explain } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { Button } from "../../ui/button.tsx";
import { Progress } from "../../ui/progress.tsx";
import { Spinner } from "../../ui/spinner.tsx";

/** A very long trail takes several requests, each going on where the last one stopped. */
async function verifyWhole(
  organizationId: string,
  signal: AbortSignal,
  onProgress: (progress: { done: number; total: number }) => void,
): Promise<Verification> {
  try {
    for await (const step of await api.audit.watchVerification(
      { organizationId },
      { signal, context: { streams: true } },
    )) {
      onProgress({ done: step.checked, total: step.total });
      if (step.result) return step.result;
    }
  } catch (error) {
    if (errorCode(error) === "CHECK_UNFINISHED") return verifyWhole(organizationId, signal, onProgress);
    throw error;
  }
  throw new Error("The verification ended without a result.");
}

export function VerificationCard(): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { slug } = useOrganization();
  const [progress, setProgress] = useState({ done: 0, total: 0 });
  const [round, setRound] = useState(0);
  const { data, error, isPending } = useQuery({
    queryKey: ["organization", slug, "verification", round],
    // It runs when the page opens or on request, and not after every change.
    staleTime: "static",
    meta: { static: true },
    gcTime: 1000,
    queryFn: async ({ signal }): Promise<RecentVerification> => {
      if (round === 0) return api.audit.verifyRecent({ organizationId: slug }, { signal });
      const wholeCheckedAt = new Date().toISOString();
      return { ...(await verifyWhole(slug, signal, setProgress)), wholeCheckedAt };
    },
  });

  function outcome(): [icon: ReactElement, title: string, detail: ReactElement | string] {
    const alarm = <ShieldAlert className="text-danger" />;
    if (isPending) {
      return [
        <Spinner key="icon" />,
        t("verification.running"),
        round > 0 ? (
          <Progress key="detail" label={t("verification.progress", progress)} {...progress} />
        ) : (
          t("app.loading")
        ),
      ];
    }
    if (!data) return [alarm, t("verification.failed"), explain(t, error)];
    if (data.problem)
      return [
        alarm,
        t("verification.broken"),
        t(`verification.problem.${data.problem}`, { seq: data.firstBadSeq ?? 0 }),
      ];
    const { wholeCheckedAt } = data;
    const whole = wholeCheckedAt
      ? t("verification.wholeChecked", { date: format.dateTime(wholeCheckedAt) })
      : t("verification.wholeUnchecked");
    return [
      <ShieldCheck key="icon" className="text-success" />,
      t(wholeCheckedAt ? "verification.intact" : "verification.newestIntact"),
      <>
        <span>{t("verification.sealedThrough", { seq: data.sealedThrough })}</span> <span>{whole}</span>
      </>,
    ];
  }
  const [icon, title, detail] = outcome();

  return (
    <section className={`card mb-6 ${data?.problem ? "border-danger bg-danger-soft" : ""}`}>
      <div className="flex flex-wrap items-center gap-3 p-3 md:px-4">
        <span className="grid size-8 shrink-0 place-items-center rounded-full bg-tint">{icon}</span>
        <div className="min-w-48 flex-1">
          <h2 aria-live="polite" className="font-medium">
            {title}
          </h2>
          <div className="text-muted">{detail}</div>
        </div>
        <Button className="max-sm:w-full" disabled={isPending} onClick={() => setRound(round + 1)}>
          {t("verification.again")}
        </Button>
      </div>
      <details className="border-t px-3 text-xs text-muted md:px-4">
        <summary className="w-fit cursor-pointer py-2 hover:text-ink">{t("verification.publicKey")}</summary>
        <code dir="ltr" className="mb-2 block w-fit break-all text-ink select-all">
          {data?.publicKey}
        </code>
      </details>
    </section>
  );
}
