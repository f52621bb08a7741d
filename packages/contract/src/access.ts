import { oc } from "@orpc/contract";
import * as z from "zod";
import { id, inOrganization } from "./fields.ts";
import { limits } from "./limits.ts";

const question = z.strictObject({
  userId: id,
  permission: id.meta({ examples: ["audit:read"] }),
  resourceId: id.nullish(),
});
const answer = z.object({ allowed: z.boolean(), reason: z.string() });

/** `reads` marks a procedure that changes nothing although its method is not GET. */
export const access = {
  check: oc
    .$meta({ reads: true })
    .route({
      method: "POST",
      path: "/organizations/{organizationId}/check",
      summary: "Ask whether a user may do something",
    })
    .input(
      inOrganization
        .extend({
          ...question.partial().shape,
          checks: z
            .array(question)
            .min(1)
            .max(limits.checks)
            .optional()
            .describe("Several questions, in place of one."),
        })
        .superRefine((input, context) => {
          for (const field of ["userId", "permission"] as const) {
            if ((input[field] === undefined) === (input.checks === undefined)) {
              context.addIssue({
                code: "custom",
                path: [field],
                message: input.checks ? "Not allowed beside checks" : "Required",
              });
            }
          }
        }),
    )
    .output(z.union([answer, z.object({ results: z.array(answer) })])),
};
