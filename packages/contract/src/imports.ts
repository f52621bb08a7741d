import { oc } from "@orpc/contract";
import * as z from "zod";
import { asFile, fileResponse, flag, inOrganization } from "./fields.ts";
import { importColumns, importEncodings } from "./import-options.ts";
import { limits } from "./limits.ts";
import { memberFilters } from "./members.ts";

const number = z.coerce.number<number>().int().min(0);
const column = number.optional().describe("Counted from 1; 0 for none. Without it the header and the contents decide.");

function fromJson(sent: unknown): unknown {
  try {
    return typeof sent === "string" ? JSON.parse(sent) : sent;
  } catch {
    return sent;
  }
}

/** In a query string or a form it comes as JSON text. */
function meanings<Meaning extends z.ZodType>(
  meaning: Meaning,
): z.ZodOptional<z.ZodType<Record<string, z.output<Meaning>>, unknown>> {
  const map = z
    .record(z.string().max(limits.nameLength), meaning, "Expected a JSON object")
    .refine((given) => Object.keys(given).length <= limits.importValues, `At most ${limits.importValues} values`);
  return z.preprocess(fromJson, map).optional();
}

const unknownValues = z.array(z.object({ value: z.string(), lines: z.int() }));

const row = z.object({
  line: z.int(),
  email: z.string(),
  name: z.string().nullable(),
  role: z.string().nullable(),
  department: z.string().nullable(),
  action: z.enum(["invite", "change", "unchanged", "skip", "error"]),
  before: z
    .object({ role: z.string(), department: z.string().nullable() })
    .optional()
    .describe("What a member who is changed had."),
  code: z.string().optional().describe("Why it is skipped or an error, or `NEW_DEPARTMENT`."),
  reason: z.string().optional().describe("The same in English."),
});
export type ImportRow = z.infer<typeof row>;

export const imports = {
  run: oc
    .route({
      method: "POST",
      path: "/organizations/{organizationId}/imports",
      summary: "Import a CSV or xlsx file of members",
      description: "The body may also be just the file's bytes, with the other fields in the query string.",
    })
    .input(
      inOrganization.extend({
        file: z.file(),
        dryRun: flag,
        emailColumn: column,
        nameColumn: column,
        roleColumn: column,
        departmentColumn: column,
        statusColumn: column,
        encoding: z.enum(importEncodings).optional(),
        sheet: z.string().max(200).optional(),
        includeHidden: flag.describe("Reads hidden rows too."),
        roleMap: meanings(z.string().max(limits.nameLength).nullable()).describe(
          'For a value in the role column: a role\'s key, "" for no role, or null to leave its lines out.',
        ),
        statusMap: meanings(z.enum(["active", "inactive"])).describe("For a value in a status column: what it means."),
        offset: number.default(0).describe("With `limit`, the rows to handle: for showing progress."),
        limit: number.optional(),
        leaveOutUnapproved: flag.describe(
          "Treats lines that want approval as other errors, instead of refusing the file.",
        ),
      }),
    )
    .output(
      z.object({
        rows: z.array(row),
        headers: z.array(z.string()),
        columns: z.record(z.enum(importColumns), z.int()),
        ignoredColumns: z.array(z.int()),
        sheet: z.string().nullable().describe("The one that was read, of `sheets`."),
        sheets: z.array(z.string()),
        hiddenRows: z.int(),
        unknownValues: z
          .object({ role: unknownValues, status: unknownValues })
          .describe("What `roleMap` and `statusMap` are for."),
        guessedEncoding: z.string().nullable().describe("Set when the file is not Unicode and did not say what it is."),
      }),
    ),
  exportMembers: oc
    .route({
      method: "GET",
      path: "/organizations/{organizationId}/exports/members",
      summary: "Stream the member list as CSV (REST only)",
      ...asFile("text/csv"),
    })
    .input(memberFilters)
    .output(fileResponse),
};
