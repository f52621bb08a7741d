import { useMutation } from "@tanstack/react-query";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { Download, FileSpreadsheet, Upload } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { download } from "../../lib/download.ts";
import { explain } from "../../lib/errors.ts";
import { ownPath } from "../../lib/product.ts";
import { stringifySearch } from "../../lib/url.ts";
import { Menu } from "../../ui/menu.tsx";
import { Spinner } from "../../ui/spinner.tsx";
import { toast } from "../../ui/toasts.tsx";
import { asInput, readMemberFilters } from "./member-filters.ts";

export function FileMenu(): ReactElement {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { id, slug, caller } = useOrganization();
  const filters = asInput(readMemberFilters(useSearch({ strict: false })));
  const { mutate, isPending } = useMutation({
    mutationFn: () => download(`${ownPath("/api/v1")}/organizations/${id}/exports/members${stringifySearch(filters)}`),
    onError: (error) => toast.problem(t("activity.exportFailed", { cause: explain(t, error) })),
  });
  const importing = {
    label: t("import.title"),
    icon: <Upload />,
    onSelect: () => navigate({ to: "/app/$orgSlug/members/import", params: { orgSlug: slug } }),
  };
  const exporting = { label: t("members.export"), icon: <Download />, disabled: isPending, onSelect: mutate };
  const label = t(caller.can.import ? "members.more" : "activity.export");
  return (
    <Menu align="end" label={label} actions={caller.can.import ? [importing, exporting] : [exporting]}>
      {isPending ? <Spinner /> : <FileSpreadsheet className="text-muted" />}
      <span className="max-sm:hidden">{label}</span>
    </Menu>
  );
}
