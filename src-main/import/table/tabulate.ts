import type { Cell } from '../../../src-engine/input/records';
import { headerMeans } from '../../../src-shared/importing/column-headers';
import type { ColumnInfo, ReadOptions, Table } from '../../../src-shared/importing/tables';
import { readDuration } from '../../../src-shared/importing/time-text';
import { readBody } from './body';
import { columnNames, tidy, unitOf } from './column-names';
import { ColumnReader } from './column-reader';
import { evidenceOf, markFor, orderFor, soleOf } from './conventions';
import { findLayout } from './layout';
import { widthOf, type RowSource } from './raw-rows';
import { excerpt, LineList, type Remarks } from './remarks';

type Body = Pick<Table, 'rows' | 'lines'>;

/** Gives one column its final cells, tells of those that are unlike the rest, and counts the missing. */
function settleColumn(
  { rows, lines }: Body,
  index: number,
  column: string,
  settle: (cell: string | number) => Cell | undefined,
  remarks: Remarks,
): number {
  const bad = new LineList();
  let [missing, text] = [0, ''];
  rows.forEach((row, i) => {
    const cell = row[index];
    const settled = cell === null ? null : settle(cell);
    if (settled === null) missing++;
    if (settled === undefined) {
      bad.add(lines[i]);
      text ||= excerpt([String(cell)]);
    }
    if (settled !== cell) row[index] = settled ?? String(cell);
  });
  if (bad.count > 0) remarks.note('warning', 'read-bad-cells', { column, text, lines: String(bad) });
  return missing;
}

/** Finds the table among a file's rows and reads its cells. `options` has all that is known of the file so far. */
export function tabulate(
  source: RowSource,
  options: ReadOptions,
  remarks: Remarks,
  onLine: (line: number) => void,
): Omit<Table, 'sheets'> {
  const layout = findLayout(source, options.header, remarks);
  const readers = Array.from(
    { length: layout.width },
    (_, i) => new ColumnReader(headerMeans('tail', tidy(layout.header?.cells[i]))),
  );
  const body: Body = { rows: [], lines: [] };
  const isStrict = options.delimiter === 'comma' || options.delimiter === 'space';
  readBody(source, layout, isStrict, remarks, (cells, line) => {
    while (readers.length < cells.length && readers.length < widthOf(cells)) readers.push(new ColumnReader());
    body.rows.push(readers.map((reader, i) => reader.read(i < cells.length ? cells[i] : '', line)));
    body.lines.push(line);
    onLine(line);
  });

  const found = readers.map((reader, i) => ({ reader, i, heading: tidy(layout.header?.cells[i]) }));
  const kept = found.filter(({ reader, heading }) => heading || !reader.isEmpty);
  if (kept.length === 0) throw remarks.refusal('table-no-rows');
  if (kept.length < readers.length || readers.length > layout.width) {
    body.rows.forEach((row, k) => (body.rows[k] = kept.map(({ i }) => row[i] ?? null)));
  }
  if (!layout.header && options.header === undefined) remarks.note('info', 'read-no-header');

  const headings = kept.map(({ heading }) => heading);
  const names = columnNames(headings, remarks);
  const evidence = evidenceOf(readers);
  const columns = kept.map(({ reader, i, heading }, k): ColumnInfo => {
    const [name, { type, firstDuration: text }] = [names[k], reader];
    const mark = markFor(reader, name, evidence, options, remarks);
    const unit = reader.unit ?? unitOf(heading, tidy(layout.units?.cells[i]));
    const settle = reader.settler(mark, orderFor(reader, evidence, options, remarks), unit);
    if (type === 'duration' && text) {
      remarks.note('info', 'read-durations', { column: name, text, value: readDuration(text, unit) ?? 0 });
    }
    return { name, type, ...(unit && { unit }), missing: settleColumn(body, k, name, settle, remarks) };
  });

  const mark = soleOf(evidence.marks);
  const decimal = options.decimal ?? (mark && (mark === '.' ? 'point' : 'comma'));
  const dates = options.dates ?? soleOf(evidence.orders);
  const readAs = { ...options, ...(decimal && { decimal }), ...(dates && { dates }), header: layout.header?.line ?? 0 };
  return { columns, ...body, readAs, messages: remarks.messages };
}
