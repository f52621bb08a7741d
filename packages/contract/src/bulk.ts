import { oc } from "@orpc/contract";
import * as z from "zod";
import { id, inOrganization, reason, roleKey, undoSeq, until } from "./fields.ts";
import { limits } from "./limits.ts";

const path = "/organizations/{organizationId}";
const ids = z.array(id).min(1).max(limits.bulk).optional();
const some = inOrganization
  .extend({ userIds: ids, memberIds: ids.describe("Membership ids, in place of userIds.") })
  .refine(({ userIds, memberIds }) => !userIds !== !memberIds, {
    path: ["memberIds"],
    message: "Give either userIds or memberIds",
  });
const done = z.object({ changed: z.int(), seq: undoSeq });
const tally = z.array(z.object({ name: z.string(), members: z.int() }));

export const preview = z.object({
  changed: z.int(),
  refused: z.array(
    z.object({ memberId: z.string(), userId: z.string().optional(), name: z.string().nullable(), code: z.string() }),
  ),
  madePermanent: z.int().describe("How many of them would lose the end time of a temporary role."),
  gained: tally,
  lost: tally,
  dropped: tally.describe("The assignments that would go, by resource name."),
});
export type Preview = z.infer<typeof preview>;

export const bulk = {
  changeRole: oc
    .route({
      method: "POST",
      path: `${path}/role-changes`,
      summary: "Change the role of several members: all of them, or none",
    })
    .input(some.safeExtend({ role: roleKey, until, reason }))
    .output(done),
  setDepartment: oc
    .route({ method: "POST", path: `${path}/department-changes`, summary: "Set the department of several members" })
    .input(some.safeExtend({ departmentId: id.nullable(), reason }))
    .output(done),
  remove: oc
    .route({ method: "POST", path: `${path}/removals`, summary: "Remove several members" })
    .input(some.safeExtend({ reason }))
    .output(done.omit({ seq: true })),
  preview: oc
    .$meta({ reads: true })
    .route({
      method: "POST",
      path: `${path}/previews`,
      summary: "See what a change to one or several members would do",
    })
    .input(
      some.safeExtend({
        change: z.union([
          z.strictObject({ role: roleKey, until }),
          z.strictObject({ departmentId: id.nullable() }),
          z.strictObject({ remove: z.literal(true) }),
        ]),
      }),
    )
    .output(preview),
  undo: oc
    .route({
      method: "POST",
      path: `${path}/audit/{seq}/undo`,
      summary: "Undo a role or department change, as a new change",
    })
    .input(
      inOrganization.extend({
        seq: z.coerce.number<number>().int().min(1),
        wholeWrite: z.boolean().default(false).describe("Also the like changes that were saved with it."),
        reason,
      }),
    )
    .output(done),
};
