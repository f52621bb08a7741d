import { basePathOf } from "../base-url.ts";
import { ExplainedError } from "../explained-error.ts";
import { signInRemedy } from "./cloudflare.ts";
import { planDeployment, type Step } from "./plan.ts";
import { type Account, emptySurvey, survey } from "./survey.ts";
import type { Target } from "./target.ts";

export interface DeployOptions {
  dryRun?: boolean | undefined;
  yes?: boolean | undefined;
  /** Undefined without a terminal. */
  ask?: (() => Promise<boolean>) | undefined;
  prepare?: (() => Promise<void>) | undefined;
  secretsFolder: string;
  say: (line: string) => void;
}

function wordConfiguration({ product: { file, configuration } }: Target): string[] {
  return [
    file
      ? `Using ${file}`
      : "There is no rolecall.config.json here, so anyone may sign up, and the product has no permissions.",
    `limits.mailPerDay is ${configuration.limits.mailPerDay.toLocaleString("en")}. If your account may send less, set it, so that sign-in mail keeps its reserve.`,
  ];
}

/** Without a terminal, an upgrade that adds nothing to the account needs no `--yes`, so existing pipelines go on working. */
async function agree(steps: Step[], { yes, ask }: DeployOptions): Promise<void> {
  if (yes || (ask ? await ask() : steps.every(({ isRoutine }) => isRoutine))) return;
  throw new ExplainedError(
    ask ? "Nothing was changed." : "Nothing was changed. There is no terminal to ask in: add --yes to go ahead.",
  );
}

/** The plan follows from what the account has, so a second run upgrades and a broken one can be repeated. */
export async function deploy(account: Account | undefined, target: Target, options: DeployOptions): Promise<void> {
  const { say, dryRun } = options;
  if (!account && !dryRun) throw new ExplainedError(`You are not signed in to Cloudflare. ${signInRemedy}`);
  say(wordConfiguration(target).join("\n"));
  const found = account ? await survey(account, target) : emptySurvey(target);
  const steps = planDeployment(found, target, options.secretsFolder);
  say(
    account
      ? "\nThe plan:"
      : `\nNothing was checked, since you are not signed in. ${signInRemedy}\nThe plan for an empty account:`,
  );
  for (const { wording } of steps) say(`- ${wording}`);
  say("");
  if (found.obstacles.length > 0)
    throw new ExplainedError(["Nothing was changed, because:", ...found.obstacles].join("\n- "));
  if (dryRun || !account) return say("This was a dry run. Nothing was changed.");

  await agree(steps, options);
  await options.prepare?.();
  for (const [index, step] of steps.entries()) {
    say(`Step ${index + 1} of ${steps.length}`);
    await step.run(account);
  }
  say(`Rolecall is deployed at ${target.baseUrl}`);
  const basePath = basePathOf(target.baseUrl);
  if (basePath) say(`Your product must forward ${basePath} to it: see docs/connect-your-product.md.`);
}
