import { useEffect } from "react";
import { useTranslation } from "react-i18next";

export function usePageTitle(page: string): void {
  const title = useTranslation().t("app.pageTitle", { page });
  useEffect(() => {
    document.title = title;
    // A screen reader announces a frame by this.
    frameElement?.setAttribute("title", title);
  }, [title]);
}
