export * from "./accounts.ts";
export * from "./audit.ts";
export * from "./following.ts";
export * from "./integrations.ts";
export * from "./organizations.ts";
export * from "./requests.ts";
export * from "./resources.ts";
export * from "./statistics.ts";
