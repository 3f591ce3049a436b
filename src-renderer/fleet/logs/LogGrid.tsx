import { useElementSize, useWindowEvent } from '@mantine/hooks';
import { useId, useMemo, useRef, useState, type ReactElement } from 'react';
import { DynamicDataSheetGrid, type Column, type DataSheetGridRef } from 'react-datasheet-grid';
import 'react-datasheet-grid/dist/style.css';
import type { FleetList } from '../../../src-engine/fleet/logs';
import type { Message } from '../../../src-engine/messages/message';
import { columnsOf } from '../../../src-shared/fleet/columns';
import { columnTitle } from '../../../src-shared/fleet/entry-rows';
import type { LogColumn } from '../../../src-shared/fleet/log-settings';
import type { Entry } from '../../../src-shared/fleet/row-entries';
import { namesIn } from '../../../src-shared/fleet/row-reader';
import { fleetOf } from '../../../src-shared/project/model';
import { notice } from '../../../src-shared/translation';
import { cellId, markRow, useGridFocus } from '../../components/fields/table/grid-focus';
import type { CellPlace } from '../../components/fields/table/rows';
import table from '../../components/fields/table/table.module.css';
import { MenuPaste, TableMenu } from '../../components/fields/table/TableMenu';
import { announce, useProject, useWording } from '../../state';
import { useSession } from '../../state/session';
import { AssumedBar } from './AssumedBar';
import { choicesFor, type GridRow } from './grid-rows';
import { GridNotes } from './GridNotes';
import { loadPastedLog } from './loading';
import { isAssumed, type Assumed } from './log-edits';
import { isNumeric, LogCell, LogCells } from './LogCell';
import classes from './logs.module.css';
import { hasHeader, withPasted } from './paste';
import { blankRow, useLogRows } from './use-log-rows';

const ROW_HEIGHT = 24;
const HEADER_HEIGHT = 38;
const GUTTER = { basis: 40, minWidth: 40, title: <></> };
/** In pixels. Columns of names share what is left. */
const WIDTHS: Partial<Record<LogColumn, number>> = {
  tail: 62,
  date: 86,
  hoursFlown: 78,
  work: 90,
  size: 106,
  location: 64,
  partHours: 58,
};

function gridColumns(list: FleetList, titles: string[], readOnly: boolean): Partial<Column<GridRow, LogColumn>>[] {
  return columnsOf[list].map((column, col) => ({
    title: (
      <span
        role="columnheader"
        ref={(cell) => markRow(cell, 1)}
        className={classes.title}
        data-numeric={isNumeric(column) || undefined}
      >
        {titles[col]}
      </span>
    ),
    ...(list === 'work' || column === 'note' || column === 'source'
      ? {
          basis: WIDTHS[column] ?? 0,
          grow: column in WIDTHS ? 0 : column === 'note' ? 2 : 3,
          shrink: 0,
          minWidth: WIDTHS[column] ?? 64,
        }
      : { basis: columnsOf[list].length > 3 ? 112 : 240, grow: 0, shrink: 0 }),
    disabled: readOnly || column === 'source',
    component: LogCell,
    columnData: column,
    copyValue: ({ rowData }) => rowData.cells[column] ?? '',
    deleteValue: ({ rowData }) => ({ ...rowData, cells: { ...rowData.cells, [column]: '' } }),
    isCellEmpty: ({ rowData }) => !rowData.cells[column],
  }));
}

interface LogGridProps {
  list: FleetList;
  shows: (entry: Entry) => boolean;
  /** What a new row begins with. */
  tail?: string;
}

/** One list of the fleet's record, as a spreadsheet. */
export function LogGrid({ list, shows, tail }: LogGridProps): ReactElement {
  const wording = useWording();
  const project = useProject((whole) => whole);
  const readOnly = useSession((session) => session.readOnly !== null);
  const { rows, unfinished, faults, change } = useLogRows(list, shows);
  const id = useId();
  const grid = useRef<DataSheetGridRef>(null);
  const frame = useRef<HTMLDivElement>(null);
  const { ref: space, height } = useElementSize();
  const [selection, setSelection] = useState<{ min: CellPlace; max: CellPlace } | null>(null);
  const [active, setActive] = useState<CellPlace | null>(null);

  const roles: LogColumn[] = columnsOf[list];
  const titles = roles.map((column) => columnTitle(column, project, wording)).join('\n');
  const columns = useMemo(() => gridColumns(list, titles.split('\n'), readOnly), [list, titles, readOnly]);
  const names = useMemo(() => namesIn(project), [project]);
  const label = wording.t(`logs.lists.${list}`);
  useGridFocus(frame, grid, { id, label, readOnly, active, last: { row: rows.length - 1, col: roles.length - 1 } });

  const paste = (text: string): void => {
    if (!selection || !text.trim()) return;
    const next = hasHeader(text) ? null : withPasted(rows, roles, selection, text);
    if (next) change(next);
    else if (next === null) void loadPastedLog(text);
    else announce(notice('warning', 'log-paste-too-wide'));
  };
  useWindowEvent(
    'paste',
    (event) => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (!selection || (event.target instanceof HTMLInputElement && !/[\t\n\r]/.test(text.trim()))) return;
      event.preventDefault();
      event.stopPropagation();
      grid.current?.setActiveCell(selection.min);
      paste(text);
    },
    { capture: true },
  );

  const cells = {
    idOf: (place: CellPlace): string => cellId(id, place),
    titleOf: (column: LogColumn): string => columnTitle(column, project, wording),
    faultAt: (row: GridRow, column: LogColumn): Message | undefined =>
      faults.get(row.id)?.find((fault) => fault.column === column && (fault.row ?? row.part) === row.part),
    choicesAt: (row: GridRow, column: LogColumn): string[] => choicesFor(list, column, row.cells, names, wording),
    type: (row: GridRow, column: LogColumn, text: string): void => {
      const begun = tail && text && Object.keys(row.cells).length === 0 && { tail };
      const typed = { ...row, cells: { ...begun, ...row.cells, [column]: text } };
      change(rows.map((each) => (each.id === row.id && each.part === row.part ? typed : each)));
    },
  };
  const { work } = fleetOf(project);
  const assumedAmong = (some: GridRow[]): Assumed[] =>
    some.flatMap((row) => (row.id in work ? [work[row.id]] : [])).filter(isAssumed);
  const selected = selection ? rows.slice(selection.min.row, selection.max.row + 1) : [];
  const [activeRow, activeColumn] = [active && rows.at(active.row), active && roles.at(active.col)];
  const firstUnfinished = rows.findIndex((row) => unfinished.has(row.id));

  return (
    <>
      {list === 'work' && (
        <AssumedBar shown={assumedAmong(rows)} selected={selection ? assumedAmong(selected) : undefined} />
      )}
      <div ref={space} className={classes.space}>
        <div ref={frame} className={`${table.table} ${classes.grid}`}>
          <LogCells value={cells}>
            <MenuPaste
              value={() =>
                void navigator.clipboard
                  .readText()
                  .then(paste, () => announce(notice('info', 'import-empty-clipboard')))
              }
            >
              <DynamicDataSheetGrid<GridRow>
                ref={grid}
                value={rows}
                onChange={change}
                columns={columns}
                gutterColumn={GUTTER}
                rowHeight={ROW_HEIGHT}
                headerRowHeight={HEADER_HEIGHT}
                height={Math.max(height, HEADER_HEIGHT + ROW_HEIGHT)}
                rowClassName={({ rowData }) => (unfinished.has(rowData.id) ? classes.unfinished : undefined)}
                createRow={blankRow}
                duplicateRow={({ rowData }) => ({ ...blankRow(), cells: { ...rowData.cells, source: '' } })}
                lockRows={readOnly}
                addRowsComponent={false}
                disableExpandSelection
                contextMenuComponent={TableMenu}
                onActiveCellChange={({ cell }) => setActive(cell)}
                onSelectionChange={(event) => setSelection(event.selection)}
              />
            </MenuPaste>
          </LogCells>
        </div>
      </div>
      <GridNotes
        list={list}
        column={activeColumn ?? undefined}
        fault={(activeRow && activeColumn && cells.faultAt(activeRow, activeColumn)) ?? undefined}
        rowFault={faults.get((activeRow ?? rows[Math.max(firstUnfinished, 0)]).id)?.at(0)}
        choices={activeRow && activeColumn && !readOnly ? cells.choicesAt(activeRow, activeColumn) : []}
        onChoose={(text) => {
          if (!activeRow || !activeColumn) return;
          grid.current?.setActiveCell(active);
          cells.type(activeRow, activeColumn, text);
        }}
        unfinished={unfinished.size}
        isReady={[...unfinished].some((each) => !faults.has(each))}
        onShow={() => {
          const column = faults.get(rows[firstUnfinished].id)?.at(0)?.column ?? 'tail';
          grid.current?.setActiveCell({ row: firstUnfinished, col: Math.max(0, roles.indexOf(column)) });
        }}
        onDelete={
          selection && !readOnly
            ? () => change(rows.filter((_, i) => i < selection.min.row || i > selection.max.row))
            : undefined
        }
      />
    </>
  );
}
