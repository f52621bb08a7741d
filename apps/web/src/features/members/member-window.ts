// The list is fetched one stretch at a time: the one in sight. The rows outside it are fetched again when they come back.

import type { Member, Outputs } from "@repo/contract";

type Page = Outputs["organization"]["listMembers"];

export interface ListedMember {
  member: Member;
  /** A page that is asked for with this begins after the row. */
  cursor: string;
  /** The list's `round` when the row was fetched. */
  round: number;
}

export interface MemberList extends Pick<Page, "total" | "revision"> {
  rows: ListedMember[];
  hasMore: boolean;
  /** Goes up whenever the list may have changed. */
  round: number;
}

/** Puts a page in place of the rows from `start` that it covers. */
export function withPage(list: MemberList | undefined, start: number, page: Page, round: number): MemberList {
  const known = list?.rows ?? [];
  const byId = new Map(known.map(({ member }) => [member.id, member]));
  const fetched = page.items.map((item, index) => {
    // A fetch that began before one's own change must not bring the old row back.
    const shown = byId.get(item.id);
    return { member: shown && shown.version > item.version ? shown : item, cursor: page.cursors[index] ?? "", round };
  });
  const [ids, cursors] = [new Set(page.items.map(({ id }) => id)), new Set(page.cursors)];
  // Someone who has been renamed has moved, and must not be there twice.
  const isOther = ({ member }: ListedMember): boolean => !ids.has(member.id);
  const lastCovered = known.findLastIndex(({ cursor }) => cursors.has(cursor));
  const after = page.nextCursor && lastCovered >= 0 ? known.slice(lastCovered + 1).filter(isOther) : [];
  const rows = [...known.slice(0, start).filter(isOther), ...fetched, ...after];
  return {
    rows,
    round,
    total: page.total,
    revision: page.revision,
    hasMore: after.length > 0 ? Boolean(list?.hasMore) : page.nextCursor !== null,
  };
}
