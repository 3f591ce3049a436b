import { isDraft, type Json } from '../../../src-engine/input/draft';
import { labelFields, sourceSchema } from '../../../src-engine/input/fields';
import type { FieldPath } from '../../../src-engine/messages/message';
import { choiceText } from '../../../src-shared/fields/choices';
import { findingOf } from '../../../src-shared/fields/entries';
import { inputUnit } from '../../../src-shared/fields/units';
import { isTableReference } from '../../../src-shared/project/table-reference';
import type { Wording } from '../../../src-shared/translation';
import { cellText } from '../blocks';
import { sourceFacts } from '../sources';
import { caseSheet, sheetOf, type Sheet, type TitledCase, type Value } from './sheet';

interface Entry {
  name: string;
  value: Value;
  unit?: string;
}

/** A table of points, which is listed once however many inputs share it. */
interface PointTable {
  number: number;
  name: string;
  units: (string | undefined)[];
  points: Json[];
}

/** They are on other sheets, or in the unit column. */
const NOT_INPUTS = new Set(['kind', 'units', ...Object.keys(labelFields)]);

function valueOf(value: Json | undefined, field: string, wording: Wording): Value {
  if (typeof value === 'boolean' || typeof value === 'string') return choiceText(field, value, wording);
  return typeof value === 'number' ? value : null;
}

function sourceEntries(value: Json, owner: string, wording: Wording): Entry[] {
  const source = sourceSchema.safeParse(value).data ?? {};
  const facts = sourceFacts(source, wording, 'whole');
  if (source.note?.trim()) facts.push([wording.t('fields.source'), source.note]);
  return facts.map(([name, cell]) => ({
    name: `${owner}, ${name}`,
    value: cellText(cell),
  }));
}

function entriesOf({ input }: TitledCase, tables: Map<string, PointTable>, wording: Wording): Entry[] {
  const { t, field } = wording;
  const pointsEntry = (points: Json[], path: FieldPath): Entry => {
    const units = [0, 1].map((column) => inputUnit(input, [...path, 0, column], wording));
    const name = wording.fieldName(path.slice(0, -1));
    const key = JSON.stringify([name, units, points]);
    const table = tables.get(key) ?? { number: tables.size + 1, name, units, points };
    tables.set(key, table);
    return { name: field(path), value: t('workbook.pointTable', { number: table.number, total: points.length }) };
  };
  const within = (value: Json, path: FieldPath): Entry[] => {
    const last = String(path.at(-1));
    if (last === 'source') return sourceEntries(value, field(path.slice(0, -1)), wording);
    if (path[0] === 'sources' && path.length === 2) return sourceEntries(value, field([last]), wording);
    if (Array.isArray(value)) {
      // An outcome without a size has no field of its own to be listed by.
      if (last === 'findings' && typeof findingOf(value) === 'string') return within(findingOf(value), path);
      return last === 'points' ? [pointsEntry(value, path)] : value.flatMap((each, i) => within(each, [...path, i]));
    }
    if (!isDraft(value)) {
      const unit = typeof value === 'number' ? inputUnit(input, path, wording) : undefined;
      return [{ name: field(path), value: valueOf(value, last, wording), unit }];
    }
    const reference: unknown = value;
    if (isTableReference(reference)) {
      const size = { name: field(path), value: t('history.rows', { count: reference.rowCount }) };
      return [size, ...sourceEntries(reference.source ?? {}, field(path), wording)];
    }
    return Object.entries(value).flatMap(([name, each]) => within(each, [...path, name]));
  };
  return Object.entries(input).flatMap(([name, value]) => (NOT_INPUTS.has(name) ? [] : within(value, [name])));
}

/** Every input as it was given, and the tables of points that those refer to. */
export function inputSheets(cases: TitledCase[], withPoints: boolean, wording: Wording): Sheet[] {
  const { t } = wording;
  const tables = new Map<string, PointTable>();
  const inputs = caseSheet('inputs', cases, (entry) => entriesOf(entry, tables, wording), wording, [
    [t('report.messages.input'), ({ name }) => name],
    [t('workbook.columns.value'), ({ value }) => value],
    [t('workbook.columns.unit'), ({ unit }) => unit],
  ]);
  if (!withPoints) return [inputs];
  const rows = [...tables.values()].flatMap((table) => table.points.map((point) => ({ table, point: [point].flat() })));
  const points = sheetOf('points', rows, [
    [t('report.table'), ({ table }) => table.number],
    [t('report.messages.input'), ({ table }) => table.name],
    ['x', ({ point }) => valueOf(point.at(0), 'points', wording)],
    [t('workbook.columns.unitOf', { name: 'x' }), ({ table }) => table.units[0]],
    ['y', ({ point }) => valueOf(point.at(1), 'points', wording)],
    [t('workbook.columns.unitOf', { name: 'y' }), ({ table }) => table.units[1]],
  ]);
  return [inputs, points];
}
