export * from "./chain.ts";
export * from "./head.ts";
export * from "./report.ts";
