import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { firstLoad } from "./first-load.ts";
import { scalar } from "./scalar.ts";

export default defineConfig({
  plugins: [react(), tailwindcss(), firstLoad, scalar],
  // One build serves any base path: only index.html names files from the root, and the server rewrites it.
  experimental: { renderBuiltUrl: (file, { hostType }) => (hostType === "html" ? `/${file}` : { relative: true }) },
  // The content security policy allows no data: URLs.
  build: { assetsInlineLimit: 0, modulePreload: { polyfill: false } },
});
