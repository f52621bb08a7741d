import { waitUntil } from "cloudflare:workers";
import { describeError, log } from "./log.ts";

/** Runs after the response and cannot fail it. */
export function inBackground(task: string, work: () => Promise<unknown>): void {
  waitUntil(
    Promise.resolve()
      .then(work)
      .catch((error: unknown) => log("warn", "background.failed", { task, error: describeError(error) })),
  );
}
