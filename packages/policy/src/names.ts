export function comparableName(name: string): string {
  return name
    .normalize("NFKC")
    .replace(/[\u200b\u200e\u200f\u2060\u00ad]/g, "")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim();
}

export function isSameName(a: string, b: string): boolean {
  return comparableName(a) === comparableName(b);
}
