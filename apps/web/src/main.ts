// The first script: the language and the data are asked for while the rest of the app is still on its way.
import "./ui/theme.css";
import { fetchMessages, loadFailure } from "@repo/i18n";
import { createRoot } from "react-dom/client";
import { preferredLanguage } from "./lib/preferred-language.ts";
import { applyAccent } from "./lib/product.ts";
import { prefetchFor } from "./routes/prefetch.ts";

const container = document.getElementById("root") as HTMLElement;

applyAccent();
fetchMessages(preferredLanguage()).catch(() => {});
prefetchFor(location);
import("./app.tsx")
  .then(({ start }) => start(createRoot(container)))
  .catch((error: unknown) => {
    console.error(error);
    Object.assign(container, {
      role: "alert",
      className: "px-6 py-24 text-center text-balance text-muted",
      textContent: loadFailure,
    });
  });
