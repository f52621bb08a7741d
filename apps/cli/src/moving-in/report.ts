import type { ImportResult } from "@repo/contract";
import type * as z from "zod";

type Kind = "users" | "organizations" | "members";

/** Names each record that is not taken as it comes, and counts the rest. */
export class Report {
  readonly #say: (line: string) => void;
  readonly #counts = new Map<Kind, Record<ImportResult["outcome"], number>>();
  readonly #remarks = new Map<string, number>();

  constructor(say: (line: string) => void) {
    this.#say = say;
  }

  add(kind: Kind, where: string, { outcome, reason }: ImportResult): void {
    const counts = this.#counts.get(kind) ?? { created: 0, unchanged: 0, refused: 0 };
    counts[outcome]++;
    this.#counts.set(kind, counts);
    if (outcome === "refused") this.#say(`Not taken: ${where}: ${reason}`);
  }

  refuse(kind: Kind, where: string, why: string | z.ZodError): void {
    const reason =
      typeof why === "string" ? why : why.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("; ");
    this.add(kind, where, { outcome: "refused", reason });
  }

  /** Something that holds for many records, said once with their number. */
  remark(text: string): void {
    this.#remarks.set(text, (this.#remarks.get(text) ?? 0) + 1);
  }

  note(where: string, text: string): void {
    this.#say(`Note: ${where}: ${text}`);
  }

  get hasRefusals(): boolean {
    return [...this.#counts.values()].some(({ refused }) => refused > 0);
  }

  summarize(dryRun: boolean): void {
    for (const [kind, { created, unchanged, refused }] of this.#counts)
      this.#say(
        `${kind}: ${created} ${dryRun ? "to import" : "imported"}, ${unchanged} there already, ${refused} not taken`,
      );
    for (const [text, count] of this.#remarks) this.#say(`${text}: ${count}`);
    if (dryRun) this.#say("This was a dry run. Nothing was changed.");
  }
}
