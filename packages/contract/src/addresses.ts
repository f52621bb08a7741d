/** The one spelling under which an address is stored: lower case, and an international domain in its ASCII form. */
export function normalizeAddress(typed: string): string {
  const address = typed
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .trim()
    .toLowerCase();
  // Only what can be part of a name, since `URL` would drop a path or a port in silence.
  const [, mailbox, domain] = address.match(/^([^@]*)@([\p{L}\p{M}\p{N}.。-]+)$/u) ?? [];
  if (!domain || !/\P{ASCII}/u.test(domain) || !URL.canParse(`http://${domain}`)) return address;
  return `${mailbox}@${new URL(`http://${domain}`).hostname}`;
}
