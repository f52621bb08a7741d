import { defineConfig } from "tsdown";
import { routes } from "./src/routes.ts";

export default defineConfig({
  entry: ["src/index.ts", "src/hono.ts", "src/node.ts"],
  platform: "neutral",
  deps: { neverBundle: [/^node:/] },
  dts: true,
  // The client needs only each route's method and path. So the contract's schemas stay out of the product's bundle.
  plugins: [
    {
      name: "routes-as-data",
      load: (id) => (id.endsWith("/src/routes.ts") ? `export const routes = ${JSON.stringify(routes)};` : undefined),
    },
  ],
});
