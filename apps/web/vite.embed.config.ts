import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    emptyOutDir: false,
    lib: { entry: "src/embed.ts", formats: ["iife"], name: "embed", fileName: () => "embed.js" },
  },
});
