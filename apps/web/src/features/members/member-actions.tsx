import type { Member } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { explain } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { ActDialog } from "./act-dialog.tsx";
import { type Act, actLabels, actsOn } from "./member-acts.ts";
import { useRoleChangeToast } from "./use-role-change.ts";

function TemporaryRole({ member }: { member: Member }): ReactElement | null {
  const { t } = useTranslation();
  const format = useFormat();
  const { id: organizationId, slug } = useOrganization();
  const { mutate, isPending, variables, error } = useMutation({
    mutationFn: (role: string) =>
      api.organization.updateRole({
        organizationId,
        memberId: member.id,
        role,
        expected: { role: member.role, until: member.until },
      }),
    onSuccess: useRoleChangeToast(),
    onSettled: () => refetchOrganization(slug),
  });
  const { until, earlierRole } = member;
  if (!until || !earlierRole) return null;
  const choice = (label: string, role: string): ReactElement => (
    <Button busy={isPending && variables === role} onClick={() => mutate(role)}>
      {label}
    </Button>
  );
  return (
    <div className="mt-4 grid gap-3 rounded-lg bg-tint p-3">
      <p>
        {t("temporary.notice", { date: format.dateTime(until), role: roleName(t, earlierRole.key, earlierRole.label) })}
      </p>
      {member.can.changeRole && (
        <div className="flex flex-wrap gap-2">
          {choice(t("temporary.endNow"), earlierRole.key)}
          {choice(t("temporary.makePermanent"), member.role)}
        </div>
      )}
      {error && <Alert>{explain(t, error)}</Alert>}
    </div>
  );
}

export function MemberActions({ member }: { member: Member }): ReactElement {
  const { t } = useTranslation();
  // Kept here, since the button that opened it may go while the dialog is open.
  const [act, setAct] = useState<Act>();
  // The notice about a temporary role has these two.
  const others = actsOn(member).filter((each) => each !== "endNow" && each !== "makePermanent");
  return (
    <>
      <TemporaryRole member={member} />
      <div className="mt-4 flex flex-wrap gap-2 empty:hidden">
        {others.map((each) => (
          <Button
            key={each}
            variant={each === "suspend" || each === "remove" ? "caution" : "secondary"}
            aria-haspopup="dialog"
            onClick={() => setAct(each)}
          >
            {t(actLabels[each])}
          </Button>
        ))}
      </div>
      {act && <ActDialog act={act} member={member} onClose={() => setAct(undefined)} />}
    </>
  );
}
