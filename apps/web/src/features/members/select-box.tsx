import { limits } from "@repo/contract";
import { useMutation } from "@tanstack/react-query";
import type { ComponentProps, ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { explain } from "../../lib/errors.ts";
import { toast } from "../../ui/toasts.tsx";
import type { Selection } from "./use-selection.ts";

export function SelectBox({ className = "", ...props }: ComponentProps<"input">): ReactElement {
  return (
    <input type="checkbox" className={`me-3 size-4 shrink-0 cursor-pointer accent-accent ${className}`} {...props} />
  );
}

export function SelectAllBox({ selection, total }: { selection: Selection; total: number }): ReactElement {
  const { t } = useTranslation();
  const { mutate, isPending } = useMutation({
    mutationFn: selection.selectMatching,
    onError: (error) => toast.problem(explain(t, error)),
  });
  const number = Math.min(total, limits.bulk);
  const { size } = selection.ids;
  const isAll = size > 0 && size >= number;
  const label = t(total > number ? "bulk.selectFirst" : "bulk.selectAll", { number });
  return (
    <SelectBox
      aria-label={label}
      title={label}
      className="self-center"
      checked={isAll || isPending}
      ref={(box) => {
        if (box) box.indeterminate = size > 0 && !isAll;
      }}
      onChange={() => (isAll ? selection.clear() : mutate())}
    />
  );
}
