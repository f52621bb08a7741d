import { queryClient } from "./query-client.ts";

/** A deployment replaces the scripts that an open page has yet to fetch. The page then becomes the new one. */
export function reloadWhenReplaced(): void {
  addEventListener("vite:preloadError", async () => {
    const own = await fetch(import.meta.url, { method: "HEAD", cache: "no-store" }).catch(() => undefined);
    const isInUse =
      queryClient.isMutating() > 0 || document.querySelector("[role=listbox], [role=dialog], dialog[open]");
    if (own?.status === 404 && !isInUse) location.reload();
  });
}
