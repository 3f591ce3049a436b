import {
  createContext,
  useContext,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  type ChangeEvent,
  type ReactElement,
} from 'react';
import type { CellProps } from 'react-datasheet-grid';
import type { Message } from '../../../src-engine/messages/message';
import type { LogColumn } from '../../../src-shared/fleet/log-settings';
import { markRow } from '../../components/fields/table/grid-focus';
import type { CellPlace } from '../../components/fields/table/rows';
import table from '../../components/fields/table/table.module.css';
import { useWording } from '../../state';
import type { GridRow } from './grid-rows';
import classes from './logs.module.css';

interface Cells {
  idOf(place: CellPlace): string;
  titleOf(column: LogColumn): string;
  faultAt(row: GridRow, column: LogColumn): Message | undefined;
  choicesAt(row: GridRow, column: LogColumn): string[];
  type(row: GridRow, column: LogColumn, text: string): void;
}

/** What a log's grid gives its cells, so that its columns can stay the same from edit to edit. */
export const LogCells = createContext<Cells | null>(null);

export const isNumeric = (column: LogColumn): boolean => /hours|severity|stressShare|size|location/i.test(column);

interface EditorProps {
  label: string;
  text: string;
  choices: string[];
  onText: (text: string) => void;
}

/** What is typed is entered as the cell is left, since half a number would be a wrong one. Escape drops it. */
function Editor({ label, text, choices, onText }: EditorProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const typed = useRef<string>(null);
  const commit = (): void => {
    const pending = typed.current;
    typed.current = null;
    if (pending !== null) onText(pending.trim());
  };
  const leave = useEffectEvent(commit);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
    return () => leave();
  }, []);

  /** The only choice that begins so is filled in ahead of the caret, as a spreadsheet does. */
  const complete = ({ currentTarget: field, nativeEvent }: ChangeEvent<HTMLInputElement>): void => {
    const { length } = field.value;
    const fitting = choices.filter((choice) => choice.toLowerCase().startsWith(field.value.toLowerCase()));
    const isAdding =
      nativeEvent instanceof InputEvent && nativeEvent.inputType === 'insertText' && field.selectionStart === length;
    if (isAdding && fitting.length === 1) {
      field.value = fitting[0];
      field.setSelectionRange(length, fitting[0].length);
    }
    typed.current = field.value;
  };
  return (
    <input
      ref={input}
      tabIndex={-1}
      spellCheck={false}
      aria-label={label}
      defaultValue={text}
      onChange={complete}
      onKeyDown={({ key }) => {
        if (key === 'Escape') typed.current = null;
      }}
      onBlur={commit}
    />
  );
}

export function LogCell({
  rowData: row,
  rowIndex,
  columnIndex,
  columnData: column,
  focus,
}: CellProps<GridRow, LogColumn>): ReactElement | null {
  const cells = useContext(LogCells);
  const { t, say } = useWording();
  if (!cells) return null;
  const text = row.cells[column] ?? '';
  const fault = cells.faultAt(row, column);
  return (
    <div
      role="gridcell"
      id={cells.idOf({ row: rowIndex, col: columnIndex })}
      ref={(cell) => markRow(cell, rowIndex + 2)}
      className={`${table.cell} ${classes.cell}`}
      title={fault ? say(fault) : text}
      aria-invalid={fault !== undefined}
      data-problem={fault && (text === '' ? 'missing' : 'bad')}
      data-column={column}
      data-numeric={isNumeric(column) || undefined}
    >
      {focus ? (
        <Editor
          label={t('inputs.table.cell', { column: cells.titleOf(column), row: rowIndex + 1 })}
          text={text}
          choices={cells.choicesAt(row, column)}
          onText={(typed) => cells.type(row, column, typed)}
        />
      ) : (
        <span>{text}</span>
      )}
    </div>
  );
}
