import { Link } from "@tanstack/react-router";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { ownPath, product } from "../../lib/product.ts";
import { Frame } from "./frame.tsx";

/** For pages outside any organization. */
export function PlainShell({
  wide,
  navigation,
  children,
}: {
  wide?: boolean;
  navigation?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  const brand = (
    <Link to="/" className="flex min-w-0 items-center gap-2 rounded-md font-semibold">
      <img src={ownPath(product.logo)} alt="" className="h-6 max-w-24 shrink-0 object-contain" />
      <bdi className="truncate">{t("app.name")}</bdi>
    </Link>
  );
  return (
    <Frame brand={brand} navigation={navigation}>
      <div className={wide ? "" : "sm:pt-10"}>{children}</div>
    </Frame>
  );
}
