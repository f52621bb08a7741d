import type { Outputs } from "@repo/contract";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { explain } from "../../lib/errors.ts";
import { leaveFor, ownPath } from "../../lib/product.ts";
import { Button } from "../../ui/button.tsx";
import { ActionRow, PersonalSection } from "../../ui/section.tsx";
import { toast } from "../../ui/toasts.tsx";

function JoinableRow({ id, name, slug }: Outputs["domains"]["join"]): ReactElement {
  const { t } = useTranslation();
  const join = useMutation({
    mutationFn: () => api.domains.join({ organizationId: id }),
    onSuccess: () => leaveFor(ownPath(`/?organization=${slug}`)),
    onError: (error) => toast.problem(explain(t, error)),
  });
  return (
    <ActionRow title={name}>
      <Button subject={name} busy={join.isPending} onClick={() => join.mutate()}>
        {t("domains.join")}
      </Button>
    </ActionRow>
  );
}

export function JoinableOrganizations({ narrow = false }: { narrow?: boolean }): ReactElement | null {
  const { t } = useTranslation();
  const { data } = useQuery({ queryKey: ["organizations", "joinable"], queryFn: () => api.domains.listJoinable() });
  if (!data?.items.length) return null;
  return (
    <PersonalSection title={t("domains.joinable")} narrow={narrow}>
      {data.items.map((item) => (
        <JoinableRow key={item.id} {...item} />
      ))}
    </PersonalSection>
  );
}
