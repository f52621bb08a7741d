import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { isEmbedded } from "../../lib/product.ts";
import { AccountMenu } from "./account-menu.tsx";
import { LanguageMenu } from "./language-menu.tsx";
import { ThemeMenu } from "./theme-menu.tsx";

interface FrameProps {
  brand: ReactNode;
  navigation?: ReactNode;
  tools?: ReactNode;
  children: ReactNode;
}

const column = "mx-auto w-full max-w-5xl px-4 sm:px-6";

/** The header and main column of every page. */
export function Frame({ brand, navigation, tools, children }: FrameProps): ReactElement {
  const { t } = useTranslation();
  // The padding is room for focus rings.
  if (isEmbedded) return <main className="p-1 pb-20">{children}</main>;
  return (
    <>
      <header className="border-b bg-surface print:hidden">
        <a href="#content" className="control absolute start-2 -top-12 z-20 inline-flex items-center focus:top-2">
          {t("app.skipToContent")}
        </a>
        <div className={`${column} flex h-14 items-center gap-0.5`}>
          <div className="me-auto flex min-w-0">{brand}</div>
          {tools}
          <LanguageMenu />
          <ThemeMenu />
          <AccountMenu />
        </div>
        {navigation && <div className={column}>{navigation}</div>}
      </header>
      <main id="content" tabIndex={-1} className={`${column} pt-3 pb-24 outline-none sm:pt-8 print:p-0`}>
        {children}
      </main>
    </>
  );
}
