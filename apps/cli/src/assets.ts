// One build serves every product: a copy of it gets the base path, the configuration and the logo.

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Product } from "./configuration/read.ts";
import { paths } from "./paths.ts";

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function fitPage(html: string, basePath: string, { configuration }: Product, hasDemo?: true): string {
  const { operators: _private, limits: _alsoPrivate, ...forPage } = configuration;
  const json = JSON.stringify({ ...forPage, basePath, hasDemo }).replaceAll("<", "\\u003c");
  return html
    .replace(/<link rel="icon"[^>]*>/, `<link rel="icon" href="${forPage.logo}" />`)
    .replace(/ (src|href)="\//g, ` $1="${basePath}/`)
    .replace(
      /<title>.*<\/title>/,
      () =>
        `<title>${escapeHtml(forPage.name)}</title>\n    <script type="application/json" id="product">${json}</script>`,
    );
}

/** Fills `directory` with what is to be served from the origin's root. */
export function prepareAssets(directory: string, basePath: string, product: Product, hasDemo?: true): void {
  const mounted = join(directory, basePath);
  cpSync(paths.assets, mounted, { recursive: true });
  function rewrite(name: string, folder: string, change: (text: string) => string): void {
    rmSync(join(mounted, name));
    writeFileSync(join(folder, name), change(readFileSync(join(paths.assets, name), "utf8")));
  }
  // Cloudflare looks for these two at the root.
  rewrite("index.html", directory, (html) => fitPage(html, basePath, product, hasDemo));
  rewrite("_headers", directory, (rules) => rules.replace(/^\/(?!\*)/gm, `${basePath}/`));
  rewrite("embed.js", mounted, (script) => script.replace("/embed/app/", `${basePath}/embed/app/`));
  if (!product.logo) return;
  rmSync(join(mounted, "icon.svg"));
  writeFileSync(join(mounted, product.configuration.logo), product.logo);
}
