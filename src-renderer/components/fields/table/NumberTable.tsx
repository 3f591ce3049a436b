import { useWindowEvent } from '@mantine/hooks';
import { useId, useMemo, useRef, useState, type ReactElement } from 'react';
import { DynamicDataSheetGrid, type Column, type DataSheetGridRef } from 'react-datasheet-grid';
import 'react-datasheet-grid/dist/style.css';
import type { Json } from '../../../../src-engine/input/draft';
import type { Wording } from '../../../../src-shared/translation';
import { useWording } from '../../../state';
import type { Binding } from '../binding';
import { useReveal } from '../focus-target';
import { ambiguityOf, textOf } from '../typed-number';
import { cellId, markRow, useGridFocus } from './grid-focus';
import { CellsContext, NumberCell, RowNumber } from './NumberCell';
import { usePasting } from './paste';
import { blankRow, rowsOf, tableOf, withCell, type CellPlace, type Row } from './rows';
import classes from './table.module.css';
import { MenuPaste, TableMenu } from './TableMenu';
import { TableNotes, type CellProblem } from './TableNotes';
import { TableTools } from './TableTools';

interface NumberTableProps {
  binding: Binding;
  label: string;
  /** The columns' titles, with their units. */
  titles: string[];
  maxRows: number;
  /** The most rows in view at once. */
  visibleRows?: number;
  /** Where the draft holds each row as fields: those of the columns, by which a message finds its cell. */
  fields?: string[];
  /** What applies while a cell is empty. */
  placeholderAt?: (place: CellPlace) => string | undefined;
  /** Told of each row that the analyst goes to. */
  onRow?: (row: number) => void;
}

const ROW_HEIGHT = 24;
const MIN_ROWS = 3;
const GUTTER = { basis: 44, minWidth: 44, title: <></>, component: RowNumber };

const keyOf = ({ row, col }: CellPlace): string => `${row}:${col}`;

function columnsOf(titles: string[], disabled: boolean, wording: Wording): Column<Row, unknown>[] {
  return titles.map((title, col) => ({
    title: (
      <span role="columnheader" ref={(cell) => markRow(cell, 1)}>
        {title}
      </span>
    ),
    disabled,
    component: NumberCell,
    copyValue: ({ rowData }) => textOf(rowData[col], wording),
    deleteValue: ({ rowData }) => withCell(rowData, col, null),
    isCellEmpty: ({ rowData }) => rowData[col] === null,
  }));
}

function cellProblemsOf(binding: Binding, rows: Row[], wording: Wording): Map<string, CellProblem> {
  const problems = new Map<string, CellProblem>();
  for (const problem of binding.problems) {
    const [row, col = 0] = (problem.path ?? []).slice(binding.depth);
    if (typeof row !== 'number' || typeof col !== 'number' || problems.has(keyOf({ row, col }))) continue;
    const place = { row, col };
    problems.set(keyOf(place), {
      place,
      // Worded only when shown: a table pasted upside down has thousands.
      get text() {
        return ambiguityOf(rows[row]?.[col], wording) ?? wording.say(problem);
      },
    });
  }
  return problems;
}

/** A table of numbers that behaves like a spreadsheet. It always ends in an empty row, which the draft never holds. */
export function NumberTable(props: NumberTableProps): ReactElement {
  const { binding, label, titles, maxRows, visibleRows = 8, fields, placeholderAt, onRow } = props;
  const wording = useWording();
  const { readOnly, value } = binding;
  const width = titles.length;
  const grid = useRef<DataSheetGridRef>(null);
  const frame = useRef<HTMLDivElement>(null);
  const [selection, setSelection] = useState<{ min: CellPlace; max: CellPlace } | null>(null);
  const [active, setActive] = useState<CellPlace | null>(null);
  const id = useId();
  const pasting = usePasting(binding, width, maxRows);

  const titleLines = titles.join('\n');
  const columns = useMemo(() => columnsOf(titleLines.split('\n'), readOnly, wording), [titleLines, readOnly, wording]);
  const rows = useMemo(() => rowsOf(value, width), [value, width]);
  const length = Math.max(rows.length + 1, MIN_ROWS, (selection?.min.row ?? 0) + 1);
  const shown = Array.from({ length }, (_, i) => rows[i] ?? blankRow(width));
  const problems = cellProblemsOf(binding, rows, wording);

  const change = (next: Row[]): void => {
    const table = tableOf(next, width);
    if (JSON.stringify(table) !== JSON.stringify(value)) binding.set(table);
  };
  const goTo = (place: CellPlace): void => {
    frame.current?.scrollIntoView({ block: 'nearest' });
    grid.current?.setActiveCell(place);
  };
  useReveal([binding.path], ([row = 0, step = 0]) => {
    const col = typeof step === 'number' ? step : (fields?.indexOf(step) ?? 0);
    if (col >= 0) goTo({ row: Number(row), col });
  });

  useGridFocus(frame, grid, { id, label, readOnly, active, last: { row: length - 1, col: width - 1 } });

  useWindowEvent(
    'paste',
    (event) => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const intoOneCell = event.target instanceof HTMLInputElement && !/[\t\n\r;]/.test(text.trim());
      if (!selection || intoOneCell) return;
      event.preventDefault();
      event.stopPropagation();
      grid.current?.setActiveCell(selection.min);
      if (!readOnly) pasting.paste(text, selection.min);
    },
    { capture: true },
  );
  // In a table Ctrl+D means its rows, and must not reach the menu that would duplicate the whole section.
  useWindowEvent(
    'keydown',
    (event) => {
      if (!selection || event.key !== 'd' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      if (!readOnly) change([...rows.slice(0, selection.max.row + 1), ...rows.slice(selection.min.row)]);
    },
    { capture: true },
  );

  const cells = {
    idOf: (place: CellPlace): string => cellId(id, place),
    nameOf: ({ row, col }: CellPlace): string => wording.t('inputs.table.cell', { column: titles[col], row: row + 1 }),
    problemAt: (place: CellPlace): string | undefined => problems.get(keyOf(place))?.text,
    placeholderAt,
    type: ({ row, col }: CellPlace, typed: Json): void => {
      const next = shown.map((each, i) => (i === row ? withCell(each, col, typed) : each));
      binding.type(tableOf(next, width), [row, col]);
    },
  };
  const onChange = readOnly ? undefined : change;

  return (
    <div role="group" aria-label={label} className={classes.table}>
      <div ref={frame}>
        <CellsContext value={cells}>
          <MenuPaste value={() => void (selection && pasting.pasteClipboard(selection.min))}>
            <DynamicDataSheetGrid<Row>
              ref={grid}
              value={shown}
              onChange={onChange}
              columns={columns}
              gutterColumn={GUTTER}
              rowHeight={ROW_HEIGHT}
              height={(visibleRows + 1) * ROW_HEIGHT + 1}
              createRow={() => blankRow(width)}
              duplicateRow={({ rowData }) => [...rowData]}
              lockRows={readOnly}
              addRowsComponent={false}
              disableExpandSelection
              contextMenuComponent={TableMenu}
              onActiveCellChange={({ cell }) => {
                setActive(cell);
                if (cell) onRow?.(cell.row);
              }}
              onSelectionChange={(event) => setSelection(event.selection)}
            />
          </MenuPaste>
        </CellsContext>
      </div>
      <TableTools
        {...{ rows, width, onChange }}
        selected={selection ? [selection.min.row, selection.max.row] : undefined}
      />
      <TableNotes
        {...{ rows, onChange }}
        report={pasting.report}
        cellProblem={(selection && problems.get(keyOf(selection.min))) ?? problems.values().next().value}
        problemCount={problems.size}
        tableProblem={binding.problem && rows.length > 0 ? wording.say(binding.problem) : undefined}
        onGoTo={goTo}
      />
    </div>
  );
}
