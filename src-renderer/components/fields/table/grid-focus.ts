import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import type { DataSheetGridRef } from 'react-datasheet-grid';
import type { CellPlace } from './rows';

interface Table {
  id: string;
  label: string;
  last: CellPlace;
  readOnly: boolean;
  active: CellPlace | null;
}

export const cellId = (tableId: string, { row, col }: CellPlace): string => `${tableId}-${row}-${col}`;

/** The library's rows take no attributes from us, so a cell gives its row the role. `index` is from 1. */
export function markRow(cell: HTMLElement | null, index: number): void {
  const row = cell?.closest('.dsg-row');
  row?.setAttribute('role', 'row');
  row?.setAttribute('aria-rowindex', String(index));
}

/**
 * The library listens to the whole document and leaves the focus on nothing. This makes its box an ARIA grid:
 * one stop for Tab, which holds the focus and names its active cell.
 */
export function useGridFocus(
  frame: RefObject<HTMLElement | null>,
  grid: RefObject<DataSheetGridRef | null>,
  { id, label, last, readOnly, active }: Table,
): void {
  const box = (): HTMLElement | null => frame.current?.querySelector('.dsg-container') ?? null;
  const left = useRef<CellPlace>({ row: 0, col: 0 });
  const resume = (): void =>
    grid.current?.setActiveCell({ ...left.current, row: Math.min(left.current.row, last.row) });

  useLayoutEffect(() => {
    const attributes = {
      role: 'grid',
      tabindex: 0,
      'aria-label': label,
      'aria-rowcount': last.row + 2,
      'aria-readonly': readOnly,
      'aria-multiselectable': true,
    };
    for (const [name, value] of Object.entries(attributes)) box()?.setAttribute(name, String(value));
    if (active) box()?.setAttribute('aria-activedescendant', cellId(id, active));
    else box()?.removeAttribute('aria-activedescendant');
  });

  useEffect(() => {
    if (!active) return;
    left.current = { row: active.row, col: active.col };
    if (document.activeElement === document.body) box()?.focus({ preventScroll: true });
  });

  useWindowEvent('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    if (target === box() && !grid.current?.activeCell && target.matches(':focus-visible')) resume();
    // The grid takes the keys for as long as it has an active cell, even from a dialog that has opened over it.
    else if (!frame.current?.contains(target)) grid.current?.setActiveCell(null);
  });

  useWindowEvent(
    'keydown',
    (event) => {
      const within = box();
      if (!within?.contains(document.activeElement)) return;
      const cell = grid.current?.activeCell;
      const edge = event.shiftKey ? { row: 0, col: 0 } : last;
      if (!cell && /^(Arrow|Enter$|F2$)/.test(event.key)) {
        event.preventDefault();
        event.stopPropagation();
        resume();
      } else if (event.key === 'Tab' && cell?.row === edge.row && cell.col === edge.col) {
        // From the first or the last cell, Tab leaves as it would any other control.
        event.stopPropagation();
        within.focus();
      }
    },
    { capture: true },
  );
}
