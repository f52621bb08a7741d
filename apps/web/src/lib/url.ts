// Search parameters are plain text here. The router's default would read a search for `123` as a number.
import { isEmbedded, ownPath } from "./product.ts";

export function parseSearch(query: string): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(query));
}

export function stringifySearch(search: Record<string, unknown>): string {
  const given = Object.entries(search).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : "";
}

export function textParam(value: unknown, maxLength = 200): string | undefined {
  return typeof value === "string" && value ? value.slice(0, maxLength) : undefined;
}

/** The path, if it leads to a page of this origin, ours or the product's; otherwise our home page. */
export function localPath(target: string | undefined): string {
  const home = ownPath("/");
  if (!target?.startsWith("/") || !URL.canParse(target, location.origin)) return home;
  const { origin, pathname, search, hash } = new URL(target, location.origin);
  const isNoPage = ["//", ownPath("/api/"), ownPath("/signin")].some((start) => pathname.startsWith(start));
  return origin === location.origin && !isNoPage ? pathname + search + hash : home;
}

/** Where the person is, to come back to. */
export function currentPath(): string {
  const { pathname, search } = (isEmbedded ? parent : window).location;
  return pathname + search;
}
