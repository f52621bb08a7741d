export * from "./bundles.ts";
export * from "./entries.ts";
export * from "./languages.ts";
export { builtInLookalike } from "./lookalikes.ts";
export * from "./translator.ts";
export * from "./wording.ts";
