import type { MemberSort } from "@repo/contract";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { columns } from "./member-columns.ts";

interface SortProps {
  sort: MemberSort;
  onSort: (sort: MemberSort) => void;
  children?: ReactNode;
}

function SortHeader({
  by,
  label,
  sort,
  onSort,
  children,
  className = "",
}: SortProps & { by: "name" | "joined" | "lastActive"; label: string; className?: string }): ReactElement {
  const direction = sort === by ? "ascending" : sort === `-${by}` ? "descending" : undefined;
  const Arrow = direction === "descending" ? ArrowDown : ArrowUp;
  return (
    <th
      scope="col"
      aria-label={label}
      aria-sort={direction}
      className={`flex font-medium ${by === "name" ? "" : "justify-end whitespace-nowrap max-md:col-span-2 max-md:pe-1.5"} ${className}`}
    >
      {children}
      <button
        type="button"
        className={`group -mx-1.5 flex h-7 items-center gap-1 rounded-md px-1.5 hover:text-ink ${by === "name" ? "" : "flex-row-reverse"} ${direction ? "text-ink" : ""}`}
        onClick={() => onSort(sort === by ? `-${by}` : by)}
      >
        {label}
        <Arrow className={`size-3.5! ${direction ? "" : "invisible group-hover:visible"}`} />
      </button>
    </th>
  );
}

/** `children` go before the first column's name. */
export function MembersHead({ children, ...props }: SortProps): ReactElement {
  const { t } = useTranslation();
  const isAdmin = useOrganization().caller.can.changeMembers;
  return (
    <thead className="sticky top-0 z-10 block rounded-t-xl border-b bg-surface text-xs text-muted">
      <tr aria-rowindex={1} className={`${columns.row(isAdmin)} h-10`}>
        <SortHeader by="name" label={t("members.column.member")} {...props}>
          {children}
        </SortHeader>
        <th scope="col" className="px-2.75 text-start font-medium max-md:sr-only">
          {t("members.column.role")}
        </th>
        <th scope="col" className="text-start font-medium max-md:sr-only">
          {t("members.column.department")}
        </th>
        <SortHeader
          by="joined"
          label={t("members.column.joined")}
          className={isAdmin ? "max-lg:hidden" : ""}
          {...props}
        />
        {isAdmin && <SortHeader by="lastActive" label={t("members.column.lastActive")} {...props} />}
        <th scope="col" className="sr-only">
          {t("members.column.actions")}
        </th>
      </tr>
    </thead>
  );
}
