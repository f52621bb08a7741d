import type { Inputs, Member } from "@repo/contract";
import type { Call } from "../../engine/call.ts";
import { type Download, download } from "../../engine/download.ts";
import { byteOrderMark, toCsv } from "../../lib/csv.ts";
import { listMembers } from "./list.ts";

const limit = 2000;

const toRow = ({ email, name, roleLabel, department, createdAt, suspended }: Member): unknown[] => [
  email,
  name,
  roleLabel,
  department?.name,
  createdAt.slice(0, 10),
  suspended ? "Suspended" : "Active",
];

/** In the columns that the import reads, so that the file goes back in unchanged. */
export async function exportMembers(call: Call, input: Inputs["imports"]["exportMembers"]): Promise<Download> {
  let page = await listMembers(call, { ...input, limit });
  async function* chunks(): AsyncGenerator<string> {
    yield byteOrderMark +
      toCsv([["Email", "Name", "Role", "Department", "Joined", "Status"], ...page.items.map(toRow)]);
    while (page.nextCursor) {
      page = await listMembers(call, { ...input, limit, cursor: page.nextCursor });
      yield toCsv(page.items.map(toRow));
    }
  }
  return download(call, { name: "members", format: "csv", count: page.total }, chunks());
}
