import type { Member, Outputs } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { useMutation, useMutationState } from "@tanstack/react-query";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { errorCode, explain } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { liveState } from "../../lib/live-refresh.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";
import { toast } from "../../ui/toasts.tsx";
import { useUndoableToast } from "../../ui/use-undo.ts";
import { patchMember } from "./members-query.ts";

export interface RoleChange {
  /** The role being saved, while the answer is awaited. */
  pendingRole: string | undefined;
  error: unknown;
  change: (role: string) => void;
  dismiss: () => void;
}

/** Fetched as a select opens. Its `updateRole` passes on to `api`, which stands in if the script does not come. */
export function loadAuthClient(): Promise<{
  authClient: { organization: Pick<typeof api.organization, "updateRole"> };
}> {
  return import("../../lib/auth-client.ts").catch(() => ({ authClient: api }));
}

export function rowId(member: Member): string {
  return `member-${member.id}`;
}

export function useRoleChangeToast(): (outcome: Outputs["organization"]["updateRole"]) => void {
  const { t } = useTranslation();
  const announce = useUndoableToast();
  const format = useFormat();
  return ({ changed, request, seq, member: { name, role, roleLabel, until } }) => {
    const saved = t("roleChange.saved", { name, role: roleName(t, role, roleLabel) });
    if (request) toast.success(t("roleChange.requested", { name }));
    else if (changed)
      announce(until ? `${saved} ${t("temporary.endsOn", { date: format.dateTime(until) })}` : saved, seq);
  };
}

/** The state lives in the mutation cache under the member's id, so it outlasts the row's element. */
export function useRoleChange(member: Member): RoleChange {
  const { t } = useTranslation();
  const { id: organizationId, slug } = useOrganization();
  const announce = useRoleChangeToast();
  const { id: memberId, name } = member;
  const mutationKey = ["organization", slug, "role-change", memberId];

  const { mutate } = useMutation({
    mutationKey,
    gcTime: Number.POSITIVE_INFINITY,
    mutationFn: async (role: string) => {
      const { authClient } = await loadAuthClient();
      return authClient.organization.updateRole({ organizationId, memberId, role });
    },
    onSuccess: async (outcome) => {
      await patchMember(slug, memberId, outcome.member);
      announce(outcome);
    },
    onError: async (error) => {
      const code = errorCode(error);
      if (code === "MEMBER_NOT_FOUND") {
        await patchMember(slug, memberId, null);
        toast.problem(t("roleChange.gone", { name }));
      } else if (!document.getElementById(rowId(member))) {
        // The row's alert is out of sight, and a failure must not pass unseen.
        toast.problem(
          code ? t("roleChange.failedFor", { name, cause: explain(t, error) }) : t("roleChange.unknownFor", { name }),
        );
      }
    },
    // An open connection tells of one's own change too.
    onSettled: (outcome) => void (outcome?.changed && liveState.isOpen ? undefined : refetchOrganization(slug)),
  });

  const latest = useMutationState({ filters: { mutationKey } }).at(-1);
  function dismiss(): void {
    const cache = queryClient.getMutationCache();
    for (const mutation of cache.findAll({ mutationKey })) cache.remove(mutation);
  }
  return {
    pendingRole: latest?.status === "pending" ? String(latest.variables) : undefined,
    error: latest?.error,
    change: (role) => {
      dismiss();
      mutate(role);
    },
    dismiss,
  };
}
