/** The URL without a closing slash, if it is an origin, perhaps with a plain path. */
export function parseBaseUrl(text: string): string | undefined {
  const isPlain = /^https?:\/\/[^\s/?#@]+(\/[\w~-][\w.~-]*)*\/?$/.test(text.trim());
  return isPlain ? URL.parse(text.trim())?.href.replace(/\/$/, "") : undefined;
}

export function basePathOf(baseUrl: string): string {
  return new URL(baseUrl).pathname.replace(/\/$/, "");
}
