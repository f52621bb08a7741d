import { limits } from "@repo/contract";
import { groupMembers } from "./attributes.ts";
import { quoted, ScimError } from "./errors.ts";
import type { Filter } from "./filter.ts";
import type { Operation } from "./operations.ts";
import type { Resource } from "./values.ts";
import { readValue } from "./values.ts";

/** What a request does to a group's list of members, worked out without reading that list. */
export interface MemberEdits {
  /** Whether everyone who is not in `add` goes. */
  replace: boolean;
  add: Set<string>;
  remove: Set<string>;
}

function idsIn(sent: unknown): string[] {
  const isBlank = (member: unknown): boolean =>
    !(readValue(groupMembers, member) as Resource[] | undefined)?.[0]?.value;
  // Passing over an element without an id could turn a faulty request into one that empties the group.
  if ((Array.isArray(sent) ? sent : [sent ?? []].flat()).some(isBlank))
    throw new ScimError("invalidValue", "Each member needs a value: the id of a user.");
  return ((readValue(groupMembers, sent) ?? []) as Resource[]).map(({ value }) => String(value));
}

function idsMatching(filter: Filter): string[] {
  if (filter.op === "or") return [...idsMatching(filter.left), ...idsMatching(filter.right)];
  if (filter.op === "eq" && filter.path[0].name === "value") return [String(filter.value)];
  throw new ScimError("invalidFilter", 'Members are chosen by value eq "id".');
}

export function readMemberEdits(operations: Operation[]): MemberEdits {
  let edits: MemberEdits = { replace: false, add: new Set(), remove: new Set() };
  for (const { op, filter, subAttribute, value } of operations) {
    if (subAttribute) throw new ScimError("mutability", "A member is added or removed whole.");
    const isAimedAtAll = !filter && (op === "replace" || (op === "remove" && (value === undefined || value === null)));
    if (isAimedAtAll) edits = { replace: true, add: new Set(), remove: new Set() };
    const chosen = filter && op !== "add" ? idsMatching(filter) : [];
    for (const id of op === "remove" && !filter ? idsIn(value) : chosen) {
      edits.add.delete(id);
      edits.remove.add(id);
    }
    for (const id of op === "remove" ? [] : idsIn(value)) {
      edits.remove.delete(id);
      edits.add.add(id);
    }
  }
  const named = [...edits.add, ...edits.remove];
  if (named.length > limits.groupMembers)
    throw new ScimError("invalidValue", `A request can name ${limits.groupMembers} members.`);
  // No user has a longer id, and these go into a statement.
  const stranger = [...edits.add].find((id) => id.length > idLength);
  if (stranger) throw unknownMember(stranger);
  return { ...edits, remove: new Set([...edits.remove].filter((id) => id.length <= idLength)) };
}

const idLength = 36;

export function unknownMember(id: string): ScimError {
  return new ScimError("invalidValue", `No user has the id ${quoted(id)}.`);
}
