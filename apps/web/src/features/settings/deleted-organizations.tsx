import type { Outputs } from "@repo/contract";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { explain } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { queryClient } from "../../lib/query-client.ts";
import { Button } from "../../ui/button.tsx";
import { ActionRow, PersonalSection } from "../../ui/section.tsx";
import { toast } from "../../ui/toasts.tsx";

type Deleted = Outputs["organization"]["listDeleted"]["items"][number];

function DeletedRow({ id, name, slug, restorableUntil }: Deleted): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const navigate = useNavigate();
  const restore = useMutation({
    mutationFn: () => api.organization.restore({ organizationId: id }),
    onSuccess: async () => {
      toast.success(t("deleted.restored", { name }));
      queryClient.removeQueries({ queryKey: ["organization", slug] });
      await queryClient.invalidateQueries({ queryKey: ["organizations"], refetchType: "all" });
      await navigate({ to: "/app/$orgSlug/members", params: { orgSlug: slug } });
    },
    onError: (error) => toast.problem(explain(t, error)),
  });
  return (
    <ActionRow title={name} intro={t("deleted.until", { date: format.date(restorableUntil) })}>
      <Button subject={name} busy={restore.isPending} onClick={() => restore.mutate()}>
        {t("deleted.restore")}
      </Button>
    </ActionRow>
  );
}

export function DeletedOrganizations({ narrow = false }: { narrow?: boolean }): ReactElement | null {
  const { t } = useTranslation();
  const { data } = useQuery({ queryKey: ["organizations", "deleted"], queryFn: () => api.organization.listDeleted() });
  if (!data?.items.length) return null;
  const rows = data.items.map((item) => <DeletedRow key={item.id} {...item} />);
  return (
    <PersonalSection title={t("deleted.title")} narrow={narrow}>
      {rows}
    </PersonalSection>
  );
}
