import { createContext, useContext, useEffectEvent, useLayoutEffect, useRef, type ReactElement } from 'react';
import type { CellProps } from 'react-datasheet-grid';
import type { Json } from '../../../../src-engine/input/draft';
import { useWording } from '../../../state';
import { useTypedNumber } from '../typed-number';
import { markRow } from './grid-focus';
import type { CellPlace, Row } from './rows';
import classes from './table.module.css';

interface Cells {
  idOf(place: CellPlace): string;
  nameOf(place: CellPlace): string;
  problemAt(place: CellPlace): string | undefined;
  placeholderAt?: (place: CellPlace) => string | undefined;
  type(place: CellPlace, value: Json): void;
}

/** What a table gives its cells. It bypasses the grid, whose columns can then stay the same from edit to edit. */
export const CellsContext = createContext<Cells | null>(null);

/** A cell's own name says its row, so a screen reader passes this by. */
export function RowNumber({ rowIndex }: CellProps<Row, unknown>): ReactElement {
  return <span aria-hidden>{rowIndex + 1}</span>;
}

/** Saves each keystroke, so that a cell being edited is never lost. Escape brings back what it held before. */
export function NumberCell({ rowData, rowIndex, columnIndex, focus }: CellProps<Row, unknown>): ReactElement {
  const cells = useContext(CellsContext);
  const place = { row: rowIndex, col: columnIndex };
  const value = rowData[columnIndex] ?? null;
  const typed = useTypedNumber(value, useWording());
  const input = useRef<HTMLInputElement>(null);
  const before = useRef(value);

  const begin = useEffectEvent(() => {
    before.current = value;
    input.current?.focus();
    input.current?.select();
  });
  useLayoutEffect(() => {
    if (focus) begin();
    else if (document.activeElement === input.current)
      input.current?.closest<HTMLElement>('[role=grid]')?.focus({ preventScroll: true });
  }, [focus]);

  const problem = cells?.problemAt(place);
  return (
    <div
      role="gridcell"
      id={cells?.idOf(place)}
      ref={(cell) => markRow(cell, rowIndex + 2)}
      className={classes.cell}
      title={problem}
      data-problem={problem && (value === null ? 'missing' : 'bad')}
    >
      <input
        ref={input}
        tabIndex={-1}
        inputMode="decimal"
        spellCheck={false}
        aria-label={cells?.nameOf(place)}
        aria-invalid={problem !== undefined}
        placeholder={cells?.placeholderAt?.(place)}
        value={typed.text}
        onChange={({ currentTarget }) => cells?.type(place, typed.type(currentTarget.value) ?? null)}
        onKeyDown={({ key }) => {
          if (key === 'Escape' && value !== before.current) cells?.type(place, before.current);
        }}
        onBlur={typed.leave}
      />
    </div>
  );
}
