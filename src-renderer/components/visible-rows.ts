import { useResizeObserver } from '@mantine/hooks';
import { useState, type UIEvent } from 'react';

const SPARE_ROWS = 12;

interface VisibleRows {
  /** For the element that scrolls. */
  scroller: { ref: (element: HTMLDivElement | null) => void; onScroll: (event: UIEvent) => void };
  first: number;
  /** One past the last. */
  end: number;
}

/** Which rows of a long list, all of one height, are worth drawing. */
export function useVisibleRows(count: number, rowHeight: number): VisibleRows {
  const [ref, { height }] = useResizeObserver<HTMLDivElement>();
  const [topRow, setTopRow] = useState(0);
  const span = Math.ceil(height / rowHeight) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(topRow - SPARE_ROWS, count - span));
  return {
    scroller: { ref, onScroll: ({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / rowHeight)) },
    first,
    end: Math.min(count, first + span),
  };
}
