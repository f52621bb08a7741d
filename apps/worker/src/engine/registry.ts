// The one place where the engine meets the nouns, and the only file that may import an `apply.ts`.

import type { Action, Change } from "@repo/policy";
import type { SQL } from "drizzle-orm";
import { inChunks } from "../db/statements.ts";
import { userAppliers } from "../domain/account/apply.ts";
import { apiKeyAppliers } from "../domain/api-key/apply.ts";
import { departmentAppliers } from "../domain/department/apply.ts";
import { domainAppliers } from "../domain/email-domain/apply.ts";
import { groupAppliers } from "../domain/group/apply.ts";
import { invitationAppliers } from "../domain/invitation/apply.ts";
import { memberAppliers } from "../domain/member/apply.ts";
import { moduleAppliers } from "../domain/module/apply.ts";
import { organizationAppliers } from "../domain/organization/apply.ts";
import { requestAppliers } from "../domain/request/apply.ts";
import { resourceAppliers } from "../domain/resource/apply.ts";
import { reviewAppliers } from "../domain/review/apply.ts";
import { roleAppliers } from "../domain/role/apply.ts";
import { scimAppliers } from "../domain/scim/apply.ts";
import { ssoAppliers } from "../domain/sso/apply.ts";
import { webhookAppliers } from "../domain/webhook/apply.ts";
import type { Applier, ApplyContext } from "./applier.ts";

export { accountStatements, hasLanded } from "../domain/account/apply.ts";
export { endingTemporaryRoles } from "../domain/member/end-temporary-roles.ts";

const appliers: { [Kind in Action]: Applier<Kind> } = {
  ...apiKeyAppliers,
  ...departmentAppliers,
  ...domainAppliers,
  ...groupAppliers,
  ...invitationAppliers,
  ...scimAppliers,
  ...memberAppliers,
  ...moduleAppliers,
  ...organizationAppliers,
  ...requestAppliers,
  ...resourceAppliers,
  ...reviewAppliers,
  ...roleAppliers,
  ...ssoAppliers,
  ...userAppliers,
  ...webhookAppliers,
};

/** Constraints need what others refer to made first and removed last, whatever the order of the entries. */
const appliedFirst: Action[] = [
  "organization.created",
  "department.created",
  "invitation.cancelled",
  "resource.unassigned",
];
const appliedLast: Action[] = [
  "department.deleted",
  "group.deleted",
  "role.deleted",
  "resource.deleted",
  "module.deleted",
];

function turnOf(action: Action): number {
  if (appliedFirst.includes(action)) return 0;
  return appliedLast.includes(action) ? 2 : 1;
}

export function statementsFor(changes: Change[], context: ApplyContext): SQL[] {
  return [...Map.groupBy(changes, ({ action }) => action)]
    .sort(([one], [other]) => turnOf(one) - turnOf(other))
    .flatMap(([action, alike]) =>
      inChunks(alike).flatMap((chunk) => (appliers[action] as Applier<Action>)(chunk, context)),
    );
}
