import { normalizeAddress } from "@repo/contract";

/** The same addresses that the server takes. */
const address = /^(?!\.)(?!.*\.\.)[\w'+.-]*[\w+-]@([a-z0-9][a-z0-9-]*\.)+[a-z]{2,}$/;

/** A display name: quoted, or running back to the previous separator or address. An unquoted one may hold one comma, as in `Doe, Jane`. */
const named =
  /(?:"(?:[^"\\]|\\.)*"[ \t]*|(?<=^|[\s,;>])(?:[^\s,;<>@".]+(?: [^\s,;<>@".]+)?,[ \t]*)?[^\n\r,;<>@"]*)?<([^<>]*)>/g;

/** Reads a pasted list. Whatever is neither an address nor its display name is returned in `bad`, never dropped. */
export function parseAddresses(pasted: string): { emails: string[]; bad: string[] } {
  const parts = pasted
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[“”„]/g, '"')
    .replace(/[،؛、]/g, ";")
    .replace(named, ";$1;")
    .split(/[,;\r\n\t]/)
    .flatMap((part) =>
      part
        .trim()
        .split(/\s+/)
        .every((word) => word.includes("@"))
        ? part.split(/\s+/)
        : part,
    )
    .map((part) =>
      part
        .trim()
        .replace(/^(["'])(.*)\1$/, "$2")
        .replace(/^mailto:/i, ""),
    )
    .filter(Boolean);
  const isAddress = (part: string): boolean =>
    normalizeAddress(part).length <= 254 && address.test(normalizeAddress(part));
  return {
    emails: [...new Set(parts.filter(isAddress).map(normalizeAddress))],
    bad: [...new Set(parts.filter((part) => !isAddress(part)))],
  };
}
