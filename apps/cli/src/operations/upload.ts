import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { experimental_readRawConfig } from "wrangler";
import { prepareAssets } from "../assets.ts";
import type { Product } from "../configuration/read.ts";
import { paths, root } from "../paths.ts";

/** Lays out the built Worker and page for one product in a temporary folder, and hands `use` its wrangler.json. */
export async function withUpload<Result>(
  basePath: string,
  product: Product,
  hasOwnDomain: boolean,
  use: (config: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "rolecall-upload-"));
  try {
    prepareAssets(join(folder, "assets"), basePath, product);
    cpSync(paths.productionWorker, join(folder, "code"), { recursive: true });
    writeFileSync(
      join(folder, "code/worker.js"),
      `globalThis.rolecallConfiguration = ${JSON.stringify(product.configuration)};\nexport * from "./index.js";\nexport { default } from "./index.js";\n`,
    );

    const { rawConfig } = experimental_readRawConfig({ config: paths.wranglerConfig });
    const config = {
      ...rawConfig,
      main: "code/worker.js",
      no_bundle: true,
      rules: [{ type: "ESModule", globs: ["*.js"] }],
      workers_dev: !hasOwnDomain,
      assets: { ...rawConfig.assets, directory: "assets" },
      d1_databases: rawConfig.d1_databases?.map((database) => ({
        ...database,
        migrations_dir: join(root, database.migrations_dir ?? ""),
      })),
    };
    writeFileSync(join(folder, "wrangler.json"), JSON.stringify(config));
    return await use(join(folder, "wrangler.json"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
