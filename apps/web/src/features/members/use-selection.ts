import { limits, type Member } from "@repo/contract";
import { useCallback, useRef, useState } from "react";
import { api } from "../../lib/api.ts";
import type { MemberFilters } from "./member-filters.ts";
import { asInput } from "./member-filters.ts";

export interface Selection {
  ids: ReadonlySet<string>;
  /** With `extend`, also every row between this one and the last one toggled. */
  toggle: (memberId: string, extend: boolean) => void;
  selectMatching: () => Promise<void>;
  clear: () => void;
}

const none: ReadonlySet<string> = new Set();

/** A selection belongs to its filters, so that nobody out of sight is changed with it. */
export function useSelection(slug: string, filters: MemberFilters, members: Member[] | undefined): Selection {
  const scope = JSON.stringify({ ...filters, sort: undefined });
  const [state, setState] = useState({ scope, ids: none });
  if (state.scope !== scope) setState({ scope, ids: none });
  const anchor = useRef<string>(undefined);

  const toggle = useCallback<Selection["toggle"]>(
    (memberId, extend) => {
      const order = (members ?? []).map(({ id }) => id);
      const [to, from] = [order.indexOf(memberId), extend ? order.indexOf(anchor.current ?? "") : -1];
      const range = from < 0 ? [memberId] : order.slice(Math.min(from, to), Math.max(from, to) + 1);
      anchor.current = memberId;
      setState(({ scope, ids }) => {
        const next = ids.has(memberId)
          ? [...ids].filter((id) => !range.includes(id))
          : [...new Set([...ids, ...range])];
        return { scope, ids: new Set(next.slice(0, limits.bulk)) };
      });
    },
    [members],
  );

  async function selectMatching(): Promise<void> {
    const ids = new Set<string>();
    let cursor: string | undefined;
    do {
      const query = { organizationId: slug, ...asInput(filters), cursor, limit: limits.pageSize };
      const page = await api.organization.listMembers(query);
      for (const { id } of page.items.slice(0, limits.bulk - ids.size)) ids.add(id);
      cursor = page.nextCursor ?? undefined;
    } while (cursor && ids.size < limits.bulk);
    setState((current) => (current.scope === scope ? { scope, ids } : current));
  }

  return { ids: state.ids, toggle, selectMatching, clear: () => setState({ scope, ids: none }) };
}
