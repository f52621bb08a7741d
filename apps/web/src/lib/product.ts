// The server writes the product's configuration and our base path into the page.

import { defaultPageConfiguration, type PageConfiguration, type Section } from "@repo/contract";

const written = globalThis.document?.getElementById("product")?.textContent;

export const product: PageConfiguration & { basePath: string; hasDemo?: boolean } = written
  ? JSON.parse(written)
  : { ...defaultPageConfiguration, basePath: "" };

/** One of our paths, as the browser must ask for it. */
export function ownPath(path: string): string {
  return product.basePath + path;
}

/** Whether this is the members page alone, inside one of the product's. */
export const isEmbedded: boolean = globalThis.location?.pathname.startsWith(ownPath("/embed/")) ?? false;

/** What the router's paths come after. */
export const routerBase: string = ownPath(isEmbedded ? "/embed" : "");

export function shows(section: Section): boolean {
  // Modules are a part of the roles' section.
  return !product.hide.includes(section) && (section !== "modules" || shows("roles"));
}

/** Permissions for a section that nobody can see would only puzzle. */
export function showsPermission(permission: string): boolean {
  return shows("resources") || !permission.startsWith("resource:");
}

/** Where an organization's people work, if that is not here. */
export function productHome({ id, slug }: { id: string; slug: string }): string | undefined {
  const home = product.homeUrl?.replaceAll("{slug}", slug).replaceAll("{id}", id);
  return home === ownPath("/") || home === product.basePath ? undefined : home;
}

/** By a full load. It never settles, so a button stays busy and a route stays pending. */
export function leaveFor(url: string): Promise<never> {
  (isEmbedded ? parent : window).location.replace(url);
  return new Promise(() => {});
}

export function applyAccent(): void {
  if (!product.colors) return;
  const { light, dark } = product.colors;
  const tokens = { accent: "--color-accent", accentSoft: "--color-accent-soft", onAccent: "--color-on-accent" };
  for (const [name, token] of Object.entries(tokens) as [keyof typeof tokens, string][])
    document.documentElement.style.setProperty(token, `light-dark(${light[name]}, ${dark[name]})`);
}
