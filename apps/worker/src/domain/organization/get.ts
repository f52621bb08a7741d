import type { Organization } from "@repo/contract";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { overview } from "./facts.ts";
import { viewOrganization } from "./view.ts";

export async function readOrganization(call: Call, input: { organizationId: string }): Promise<Organization> {
  const { values, ...context } = await read(call, input, { overview });
  return viewOrganization(context, values.overview);
}
