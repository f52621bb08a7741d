import type { Member, Role } from "@repo/contract";
import { type ReactElement, useEffect } from "react";
import { useVirtualRows } from "../../lib/use-virtual-rows.ts";
import type { Acting } from "./member-acts.ts";
import { MemberRow } from "./member-row.tsx";
import type { ListedMember, MemberList } from "./member-window.ts";
import { sight } from "./members-query.ts";
import type { Selection } from "./use-selection.ts";

interface MemberRowsProps {
  list: MemberList;
  roles: Role[];
  selection: Selection | undefined;
  onAct: (acting: Acting) => void;
  /** Fetches the rows in sight. Absent while a fetch is under way, or after one has failed. */
  fetchInSight: (() => void) | undefined;
}

const idOf = ({ member }: { member: Member }): string => member.id;
const rowsAhead = 20;

export function MemberRows({ list, roles, fetchInSight, selection, onAct }: MemberRowsProps): ReactElement {
  const { container, rows, inSight, measure } = useVirtualRows<ListedMember, HTMLTableSectionElement>({
    items: list.rows,
    keyOf: idOf,
    rowHeight: 57,
  });
  const [first, last] = inSight;
  const needsMore = list.hasMore && last >= list.rows.length - rowsAhead;
  const isOutdated = list.rows.slice(first, last + 1).some(({ round }) => round < list.round);
  useEffect(() => {
    sight.first = first;
    if (!fetchInSight || !(needsMore || isOutdated)) return;
    sight.isScrolling = true;
    fetchInSight();
  }, [first, needsMore, isOutdated, fetchInSight]);

  return (
    <tbody className="relative block" {...container}>
      {rows.map(({ item: { member }, index, top }) => (
        <MemberRow
          key={member.id}
          ref={measure}
          member={member}
          roles={roles}
          index={index}
          top={top}
          selected={selection?.ids.has(member.id) ?? false}
          onSelect={selection?.toggle}
          onAct={onAct}
        />
      ))}
    </tbody>
  );
}
