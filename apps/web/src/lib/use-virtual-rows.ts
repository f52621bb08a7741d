import { defaultRangeExtractor, useWindowVirtualizer } from "@tanstack/react-virtual";
import { type FocusEvent, type Ref, useCallback, useEffect, useLayoutEffect, useRef, useState } from "react";

interface Options<Item> {
  items: Item[];
  keyOf: (item: Item) => string | number;
  /** A first guess; rows are measured once they show. */
  rowHeight: number;
  loadMore?: (() => void) | undefined;
}

interface VirtualRows<Item, Container> {
  container: { ref: Ref<Container>; style: { height: number }; onFocus: (event: FocusEvent) => void };
  /** Each row is placed absolutely at `top`, and takes `ref={measure}` and `data-index`. */
  rows: { item: Item; index: number; top: number }[];
  /** The indexes of the first and the last row in sight. */
  inSight: [first: number, last: number];
  measure: (element: Element | null) => void;
}

/** Keeps only the rows near the viewport in the DOM, and the one that has the focus. */
export function useVirtualRows<Item, Container extends HTMLElement>(
  options: Options<Item>,
): VirtualRows<Item, Container> {
  const { items, keyOf, rowHeight, loadMore } = options;
  const ref = useRef<Container>(null);
  const [offset, setOffset] = useState(0);
  useLayoutEffect(() => setOffset(Math.round((ref.current?.getBoundingClientRect().top ?? 0) + scrollY)));

  const [focusedKey, setFocusedKey] = useState<string | number>();
  const focused = focusedKey === undefined ? -1 : items.findIndex((item) => keyOf(item) === focusedKey);
  const keyAt = useCallback((index: number) => keyOf(items[index] as Item), [items, keyOf]);

  const virtualizer = useWindowVirtualizer({
    count: items.length,
    estimateSize: () => rowHeight,
    getItemKey: keyAt,
    overscan: 4,
    scrollMargin: offset,
    useFlushSync: false,
    rangeExtractor: useCallback<typeof defaultRangeExtractor>(
      (range) =>
        [...new Set([...defaultRangeExtractor(range), focused])].filter((index) => index >= 0).sort((a, b) => a - b),
      [focused],
    ),
  });

  const nearEnd = (virtualizer.range?.endIndex ?? 0) >= items.length - 20;
  useEffect(() => {
    if (nearEnd) loadMore?.();
  }, [nearEnd, loadMore]);

  function onFocus(event: FocusEvent): void {
    const row = event.target.closest<HTMLElement>("[data-index]");
    if (row && ref.current?.contains(row)) setFocusedKey(keyAt(Number(row.dataset.index)));
  }

  return {
    container: { ref, style: { height: virtualizer.getTotalSize() }, onFocus },
    rows: virtualizer
      .getVirtualItems()
      .map(({ index, start }) => ({ item: items[index] as Item, index, top: start - offset })),
    inSight: [virtualizer.range?.startIndex ?? 0, virtualizer.range?.endIndex ?? 0],
    measure: virtualizer.measureElement,
  };
}
