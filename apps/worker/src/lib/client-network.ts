/** The eight groups of an IPv6 address, in whichever way it was written. */
function groupsOf(address: string): string[] | undefined {
  const canonical = URL.parse(`http://[${address}]`)?.hostname.slice(1, -1);
  if (!canonical) return undefined;
  const [head = [], tail = []] = canonical.split("::").map((part) => part.split(":").filter(Boolean));
  return [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
}

/** What limits count a client by: an IPv4 address, or the /64 of an IPv6 address, since one client has all of that. */
export function clientNetwork(headers: Headers | undefined): string {
  const address = headers?.get("cf-connecting-ip") ?? "";
  const groups = groupsOf(address);
  if (!groups) return address;
  const holdsIpv4 = groups.slice(0, 6).join(":") === "0:0:0:0:0:ffff";
  return groups.slice(0, holdsIpv4 ? 8 : 4).join(":");
}
