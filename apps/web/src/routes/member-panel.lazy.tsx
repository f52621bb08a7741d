import type { ReactElement } from "react";
import { MemberHistory } from "../features/activity/member-history.tsx";
import { MemberPanel } from "../features/members/member-panel.tsx";
import { MemberAssignments } from "../features/resources/member-assignments.tsx";
import { ModuleRoles } from "../features/resources/module-roles.tsx";
import { shows } from "../lib/product.ts";

export function Panel(props: { userId: string; onClose: () => void }): ReactElement {
  return (
    <MemberPanel {...props}>
      {(member) => (
        <>
          {shows("modules") && <ModuleRoles member={member} />}
          {shows("resources") && <MemberAssignments assignments={member.assignments} />}
          {shows("activity") && member.can.readHistory && <MemberHistory userId={member.userId} />}
        </>
      )}
    </MemberPanel>
  );
}
