import type { SsoSetUp, SsoTest } from "@repo/contract";
import { ShieldCheck } from "lucide-react";
import { type ReactElement, useEffect, useRef } from "react";
import { useTranslation } from "react-i18next";
import { callAuth } from "../../lib/call-auth.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { ssoProblem } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { leaveFor } from "../../lib/product.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { useCommand } from "../../ui/use-command.ts";

function Result({ at, problem, detail, email, name, attributes }: SsoTest): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const result = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (location.hash === "#test") result.current?.scrollIntoView({ block: "center" });
  }, []);
  const arrived = [
    [t("sso.testedAt"), format.dateTime(at)],
    [t("signIn.email"), email],
    [t("domains.recordName"), name],
    [t("sso.attributes"), attributes.join(", ")],
    [t("sso.detail"), detail],
  ].filter(([, value]) => value);
  return (
    <div ref={result} className="grid grid-cols-1 gap-3">
      {problem ? (
        <Alert>{ssoProblem(t, problem)}</Alert>
      ) : (
        <p className="flex gap-2 font-medium">
          <ShieldCheck className="mt-0.5 text-success" />
          {t("sso.testPassed")}
        </p>
      )}
      <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-6 gap-y-1">
        {arrived.map(([label, value]) => (
          <div key={label} className="contents">
            <dt className="text-muted">{label}</dt>
            <dd className="wrap-anywhere">
              <bdi>{value}</bdi>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function TestSignIn({ connection }: Pick<SsoSetUp, "connection">): ReactElement {
  const { t } = useTranslation();
  const { id } = useOrganization();
  const start = useCommand(async () => leaveFor((await callAuth<{ url: string }>(`sso/test/${id}`, {})).url));
  return (
    <Section title={t("sso.testTitle")}>
      <ActionRow title={t("sso.test")} intro={t(connection ? "sso.testIntro" : "sso.connectFirst")}>
        <Button disabled={!connection} busy={start.isPending} onClick={() => start.mutate()}>
          {t("sso.test")}
        </Button>
      </ActionRow>
      {connection?.lastTest && <Result {...connection.lastTest} />}
    </Section>
  );
}
