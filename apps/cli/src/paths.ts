import { join } from "node:path";

export const root = join(import.meta.dirname, "../../..");

export const paths = {
  wranglerConfig: join(root, "wrangler.toml"),
  migrations: join(root, "apps/worker/migrations"),
  localWorker: join(root, "apps/worker/dist/local"),
  productionWorker: join(root, "apps/worker/dist/production"),
  configurationSchema: join(root, "rolecall.config.schema.json"),
  sdk: join(root, "packages/sdk"),
  web: join(root, "apps/web"),
  assets: join(root, "apps/web/dist"),
};
