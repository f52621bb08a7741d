import { CSPProvider } from "@base-ui/react/csp-provider";
import { DirectionProvider } from "@base-ui/react/direction-provider";
import { directionOf } from "@repo/i18n";
import { QueryClientProvider } from "@tanstack/react-query";
import { RouterProvider } from "@tanstack/react-router";
import { type ReactElement, StrictMode } from "react";
import type { Root } from "react-dom/client";
import { I18nextProvider, useTranslation } from "react-i18next";
import { reloadWhenReplaced } from "./lib/follow-deployment.ts";
import { showLanguage, translator, tryLanguage } from "./lib/language.ts";
import { preferredLanguage } from "./lib/preferred-language.ts";
import { isEmbedded } from "./lib/product.ts";
import { queryClient } from "./lib/query-client.ts";
import { router } from "./routes/router.ts";
import { Toasts } from "./ui/toasts.tsx";

function App(): ReactElement {
  const { i18n } = useTranslation();
  return (
    <DirectionProvider direction={directionOf(i18n.language)}>
      <RouterProvider router={router} />
      <Toasts />
    </DirectionProvider>
  );
}

function render(root: Root): void {
  root.render(
    <StrictMode>
      <I18nextProvider i18n={translator}>
        <QueryClientProvider client={queryClient}>
          <CSPProvider disableStyleElements>
            <App />
          </CSPProvider>
        </QueryClientProvider>
      </I18nextProvider>
    </StrictMode>,
  );
}

/** If the language is slow, the page starts in English. */
function firstLanguage(): Promise<unknown> {
  return new Promise((resolve) => {
    const impatience = setTimeout(() => tryLanguage("en").then((loaded) => loaded && resolve(undefined)), 2000);
    void showLanguage(preferredLanguage())
      .then(resolve)
      .then(() => clearTimeout(impatience));
  });
}

/** Answers that are about to come are worth a short wait: a skeleton that is painted first would only delay them. */
function firstAnswers(): Promise<unknown> {
  const asked = queryClient.getQueryCache().getAll();
  const answers = Promise.allSettled([router.load(), ...asked.map(({ promise }) => promise)]);
  return Promise.race([answers, new Promise((resolve) => setTimeout(resolve, 250))]);
}

export async function start(root: Root): Promise<void> {
  reloadWhenReplaced();
  if (isEmbedded) (await import("./lib/embedding.ts")).followProduct();
  await Promise.all([firstLanguage(), firstAnswers()]);
  if (!translator.hasResourceBundle(translator.language, "translation"))
    throw new Error("No language could be loaded.");
  render(root);
}
