import { limits, type ScimRequest } from "@repo/contract";

const prefix = "scim/";

/** An organization's recent SCIM requests. They are kept out of D1, so that a provider's polling writes nothing there. */
export class ScimLog {
  readonly #storage: SyncKvStorage;

  constructor(storage: SyncKvStorage) {
    this.#storage = storage;
  }

  /** Problems have a ring of their own, or the rest of a large sync would push them out. */
  add(tokenId: string, request: Omit<ScimRequest, "id">): void {
    const ring = request.code === null ? "fine" : "problems";
    const counts = this.#storage.get<Record<typeof ring, number>>(`${prefix}counts`) ?? { fine: 0, problems: 0 };
    counts[ring]++;
    this.#storage.put(`${prefix}counts`, counts);
    this.#storage.put(`${prefix}requests/${ring}/${counts[ring] % limits.scimLog}`, {
      ...request,
      id: counts.fine + counts.problems,
    });
    const others = Object.entries(this.lastUses()).filter(([id]) => id !== tokenId);
    this.#storage.put(
      `${prefix}uses`,
      Object.fromEntries([[tokenId, request.at], ...others].slice(0, limits.scimTokens * 2)),
    );
  }

  list(onlyProblems: boolean): ScimRequest[] {
    const stored = this.#storage.list<ScimRequest>({ prefix: `${prefix}requests/${onlyProblems ? "problems/" : ""}` });
    return [...stored]
      .map(([, request]) => request)
      .sort((one, other) => other.id - one.id)
      .slice(0, limits.scimLog);
  }

  lastUses(): Record<string, string> {
    return this.#storage.get(`${prefix}uses`) ?? {};
  }

  clear(): void {
    for (const [key] of [...this.#storage.list({ prefix })]) this.#storage.delete(key);
  }
}
