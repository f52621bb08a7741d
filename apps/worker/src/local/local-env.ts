import type { Env } from "../lib/env.ts";
import { answerAsDemoProvider } from "./demo-provider.ts";
import { readLocalTxt } from "./dns.ts";
import { withHostedLimits } from "./hosted-limits.ts";
import { delayed } from "./intercept-d1.ts";
import { withMailbox } from "./mailbox.ts";

export interface LocalEnv extends Env {
  ROLECALL_D1_DELAY_MS?: string;
  /** Leaves out the routes that make invented people and faults. */
  WITHOUT_DEMO?: boolean;
}

const made = new WeakMap<LocalEnv, Env>();

/** The bindings as production code gets them locally. Always the same object, since Better Auth is cached by it. */
export function localized(env: LocalEnv): Env {
  const local = made.get(env) ?? {
    ...env,
    DB: withHostedLimits(delayed(env.DB, Number(env.ROLECALL_D1_DELAY_MS ?? 0))),
    EMAIL: withMailbox(env),
    allowsLoopback: true as const,
    lookUpTxt: (name: string) => readLocalTxt(env, name),
    answerAsProvider: env.WITHOUT_DEMO ? undefined : answerAsDemoProvider,
  };
  made.set(env, local);
  return local;
}
