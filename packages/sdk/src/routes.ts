import { type AnyContractRouter, minifyContractRouter } from "@orpc/contract";
import { clientContract } from "./contract.ts";

/** The build replaces this file with its value. */
export const routes: AnyContractRouter = minifyContractRouter(clientContract);
