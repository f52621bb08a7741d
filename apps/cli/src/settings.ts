import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmdirSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join, resolve } from "node:path";
import { parseBaseUrl } from "./base-url.ts";
import { type Product, readProduct } from "./configuration/read.ts";
import { ExplainedError } from "./explained-error.ts";
import { root } from "./paths.ts";
import { givenSecrets } from "./secrets.ts";

export interface Settings {
  port: number;
  stateFolder: string;
  d1DelayMs: number;
  /** Adds the demo data, and the fixture route. */
  demo: boolean;
  /** Where people open it, if that is not its own port. */
  baseUrl?: string | undefined;
  product?: Product;
  /** Those that the environment gives. */
  secrets?: Record<string, string>;
}

export const host = "127.0.0.1";

function wholeNumber(name: string, fallback: number, min: number, max: number): number {
  const text = process.env[name]?.trim() || String(fallback);
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= min && value <= max) return value;
  throw new ExplainedError(`${name} must be a whole number from ${min} to ${max}, not "${text}".`);
}

function readBaseUrl(): string | undefined {
  const text = process.env.BASE_URL;
  // Vite and Vitest hand their own BASE_URL, a slash, to whatever they start.
  if (!text || text === "/") return undefined;
  const baseUrl = parseBaseUrl(text);
  if (!baseUrl) throw new ExplainedError(`BASE_URL must be like http://localhost:3000/account, not "${text}".`);
  return baseUrl;
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? String(error);
}

async function checkPort(port: number): Promise<void> {
  const probe = createServer().listen(port, host);
  try {
    await once(probe, "listening");
  } catch (error) {
    const problem = codeOf(error) === "EADDRINUSE" ? "is already in use" : `cannot be opened (${codeOf(error)})`;
    throw new ExplainedError(`Port ${port} ${problem}. Set PORT to another one.`);
  }
  await once(probe.close(), "close");
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, host);
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

function checkFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    rmdirSync(mkdtempSync(join(folder, "probe-")));
  } catch (error) {
    throw new ExplainedError(`Cannot write to ${folder} (${codeOf(error)}). Set ROLECALL_STATE to another folder.`);
  }
}

/** Reads the environment, and checks it before anything slow begins. */
export async function readSettings({ demo = true, home = root, defaultPort = 8787 } = {}): Promise<Settings> {
  const settings = {
    demo,
    baseUrl: readBaseUrl(),
    product: readProduct(home),
    secrets: givenSecrets(process.env),
    port: wholeNumber("PORT", defaultPort, 1, 65_535),
    d1DelayMs: wholeNumber("ROLECALL_D1_DELAY_MS", 0, 0, 60_000),
    stateFolder: resolve(process.env.ROLECALL_STATE || join(home, ".rolecall")),
  };
  await checkPort(settings.port);
  checkFolder(settings.stateFolder);
  return settings;
}
