import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { type Configuration, defaultConfiguration } from "@repo/contract";
import { ExplainedError } from "../explained-error.ts";
import { accentColors } from "./colors.ts";
import { parseConfiguration } from "./parse.ts";
import type { ConfigurationFile } from "./schema.ts";

export const configurationFileName = "rolecall.config.json";

export interface Product {
  configuration: Configuration;
  /** The file that it was read from. */
  file?: string;
  /** To be served at `configuration.logo`. */
  logo?: Buffer | string | undefined;
}

export const noProduct: Product = { configuration: defaultConfiguration };

const maxBytes = 1024 * 1024;

function readBytes(file: string, what: string): Buffer {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new ExplainedError(`${what}: Cannot read ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
  if (bytes.length > maxBytes) throw new ExplainedError(`${what}: ${file} is larger than 1 MB.`);
  return bytes;
}

/** Windows' own tools write UTF-16, or a byte-order mark. */
function readText(file: string): string {
  const bytes = readBytes(file, "The configuration");
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new ExplainedError(`${file} is not UTF-8 text. Save it in that encoding.`);
  }
}

/** For a product with a name or a colour of its own but no logo, since ours would be out of place. */
function initialLogo({ name, colors }: Configuration): string {
  const [first] = new Intl.Segmenter().segment(name.toUpperCase());
  const initial = Array.from(first?.segment ?? "", (character) => `&#${character.codePointAt(0)};`).join("");
  return `<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="${colors?.light.accent ?? "#4f46e5"}"/><text x="16" y="22.5" text-anchor="middle" font-family="system-ui, sans-serif" font-size="18" font-weight="600" fill="#fff">${initial}</text></svg>`;
}

function toProduct(
  file: string,
  { $schema: _forEditors, name, logo, accent, homeUrl, permissions, ...rest }: ConfigurationFile,
): Product {
  const configuration: Configuration = {
    ...defaultConfiguration,
    ...rest,
    name: name ?? defaultConfiguration.name,
    homeUrl: homeUrl ?? null,
    colors: accent ? accentColors(accent) : null,
    permissions: Object.entries(permissions).map(([key, { label = key, ...holders }]) => ({
      key,
      label: label as string | Record<string, string>,
      ...holders,
    })),
  };
  if (!logo && !name && !accent) return { configuration };
  return {
    configuration: { ...configuration, logo: `/logo${logo ? extname(logo).toLowerCase() : ".svg"}` },
    logo: logo ? readBytes(resolve(dirname(file), logo), `${file}: logo`) : initialLogo(configuration),
  };
}

/** The file that ROLECALL_CONFIG names, or else the one in `home`, if there is one. */
export function readProduct(home: string, env: NodeJS.ProcessEnv = process.env): Product {
  const file = env.ROLECALL_CONFIG ? resolve(env.ROLECALL_CONFIG) : join(home, configurationFileName);
  if (!env.ROLECALL_CONFIG && !existsSync(file)) return noProduct;
  return { ...toProduct(file, parseConfiguration(file, readText(file))), file };
}
