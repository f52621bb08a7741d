import type { Preview } from "@repo/contract";
import { lookUp, permissionName } from "@repo/i18n";
import { type LucideIcon, Minus, Plus } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { someNames } from "../lib/errors.ts";
import { useFormat } from "../lib/format.ts";
import { showsPermission } from "../lib/product.ts";

interface TallyProps {
  title: string;
  icon: LucideIcon;
  items: Preview["gained"];
  /** The number is shown only where an item does not go for all of these. */
  changed: number;
}

function Tally({ title, icon: Icon, items, changed }: TallyProps): ReactElement | null {
  const format = useFormat();
  if (items.length === 0) return null;
  return (
    <div className="text-xs">
      <p className="text-muted">{title}</p>
      <ul aria-label={title} className="gap-3 sm:columns-3">
        {items.map(({ name, members }) => (
          <li key={name} className="flex break-inside-avoid gap-1.5 py-0.5 wrap-anywhere">
            <Icon className={Icon === Plus ? "text-success" : "text-danger"} />
            <bdi>{name}</bdi>
            {members !== changed && <span className="text-muted">{format.number(members)}</span>}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** What a change of roles would do to the people whom it concerns. */
export function Effects({
  preview,
  isBusy,
  children,
}: {
  preview: Preview;
  isBusy: boolean;
  children?: ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  const { changed, gained, lost, dropped } = preview;
  const worded = (items: Preview["gained"]): Preview["gained"] =>
    items.filter(({ name }) => showsPermission(name)).map((item) => ({ ...item, name: permissionName(t, item.name) }));
  return (
    <section aria-label={t("preview.title")} aria-busy={isBusy} className="grid gap-2 rounded-lg border p-3">
      <p aria-live="polite" className="font-medium">
        {t("preview.changed", { count: changed })}
      </p>
      {children}
      {preview.madePermanent > 0 && (
        <p className="rounded-lg bg-warning-soft px-3 py-2 text-warning">
          {t("preview.madePermanent", { total: preview.madePermanent })}
        </p>
      )}
      <Tally title={t("preview.gained")} icon={Plus} items={worded(gained)} changed={changed} />
      <Tally title={t("preview.lost")} icon={Minus} items={worded(lost)} changed={changed} />
      <Tally title={t("preview.dropped")} icon={Minus} items={dropped} changed={changed} />
    </section>
  );
}

export function RefusedMembers({ refused }: Pick<Preview, "refused">): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <p className="font-medium">{t("preview.refused")}</p>
      {[...Map.groupBy(refused, ({ code }) => code)].map(([code, members]) => (
        <p key={code}>
          {t("form.withSubjects", { message: lookUp(t, `error.${code}`), subjects: someNames(members) })}
        </p>
      ))}
    </>
  );
}
