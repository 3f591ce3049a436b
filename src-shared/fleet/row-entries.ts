import type { EntryOf, FleetList, HoursEntry } from '../../src-engine/fleet/logs';
import { inSI } from '../../src-engine/input/units';
import { readHours, readShare, scaled } from './cell-values';
import { RowReader, type Cells, type Remark, type RowContext } from './row-reader';
import { workOf } from './work-rows';

export type Entry = EntryOf<FleetList>;
export type EntrySource = HoursEntry['source'];
export const statuses = ['flying', 'stored', 'retired'] as const;

/** Either column may hold a severity or the name of a usage. */
function usageOf(row: RowReader): { severity?: number; usageId?: string } {
  const { usages } = row.context.names;
  const found = (['severity', 'usage'] as const).flatMap((column): { severity?: number; usageId?: string }[] => {
    if (!row.has(column)) return [];
    const text = row.text(column);
    const isNamed = usages.called(text).length > 0;
    if (/^[-+.,\d]/.test(text) ? column === 'severity' || !isNamed : column === 'severity' && !isNamed) {
      return [{ severity: row.value(column, readShare) }];
    }
    return [{ usageId: row.named(column, usages, 'log-usage-unknown')?.id }];
  });
  if (found.length > 1) row.refuse('usage', 'log-usage-twice');
  return found.at(0) ?? {};
}

function whenAndWho(row: RowReader): { aircraftId?: string; date?: string; hours?: number } {
  const [aircraftId, date] = [row.aircraft()?.id, row.date()];
  return { aircraftId, date, hours: row.needs('hoursFlown') ? row.value('hoursFlown', readHours, 'log-not-hours') : 0 };
}

/** Whatever they give is whole, unless the row has failed. */
const readers: Record<FleetList, (row: RowReader) => object> = {
  aircraft: (row) => ({
    tail: row.needs('tail') && row.text('tail').normalize('NFC'),
    status: row.word('status', statuses, 'log-not-a-status') ?? 'flying',
    hoursPerYear: row.value('hoursPerYear', readHours, 'log-not-hours'),
    ...usageOf(row),
    date: row.has('date') ? row.date() : row.context.today,
  }),
  hours: (row) => ({
    ...whenAndWho(row),
    ...usageOf(row),
    equivalentHours: row.value('equivalentHours', readHours, 'log-not-hours'),
  }),
  work: (row) => ({ ...whenAndWho(row), ...workOf(row) }),
  components: (row) => ({
    name: row.needs('component') && row.text('component'),
    pointIds: [row.needs('point') && row.named('point', row.context.names.points, 'log-point-unknown')].map(
      (point) => point && point.id,
    ),
  }),
  usages: (row) => ({
    name: row.needs('usage') && row.text('usage'),
    severity: row.needs('severity') && row.value('severity', readShare),
    stressShare: row.value('stressShare', readShare),
  }),
};

/** Without the fields that are `undefined`, as it is saved. */
export const saved = <T extends object>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** The entry that a row makes, unless a remark is an error. Its ranges, and the rest of the record, are for `checkEntries`. */
export function readRow(
  list: FleetList,
  cells: Cells,
  { id, source }: { id: string; source: EntrySource },
  context: RowContext,
): { entry?: Entry; remarks: Remark[] } {
  const row = new RowReader(cells, context);
  const fields = readers[list](row);
  const sourced = 'date' in fields && { source: { ...source, note: row.text('note') || undefined } };
  return { ...(!row.failed && { entry: saved({ id, ...fields, ...sourced }) as Entry }), remarks: row.remarks };
}

/** Two rows as one entry: the cracks of an inspection, or the control points of a component. Any others do not join. */
export function joined(first: Entry, next: Entry): Entry | undefined {
  if ('pointIds' in first && 'pointIds' in next) {
    return { ...first, pointIds: [...new Set([...first.pointIds, ...next.pointIds])] };
  }
  if (!('findings' in first && 'findings' in next) || first.hours !== next.hours) return undefined;
  if (!first.findings?.length || !next.findings?.length) return undefined;
  const lengthUnit = first.lengthUnit ?? next.lengthUnit;
  const metres = (length = lengthUnit): number => inSI('length', { length: length ?? 'm', stress: 'MPa' });
  const factor = metres(next.lengthUnit) / metres();
  const further = next.findings.map(({ size, location }) => ({
    size: size && factor !== 1 ? scaled(size, factor) : size,
    location,
  }));
  const note = [...new Set([first.source.note, next.source.note])].filter(Boolean).join('; ') || undefined;
  return saved({ ...first, findings: [...first.findings, ...further], lengthUnit, source: { ...first.source, note } });
}

function canonical(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((each) => JSON.stringify(canonical(each))).sort();
  // A workbook keeps 15 digits, and no spacing.
  if (typeof value === 'number') return value.toPrecision(13);
  if (typeof value === 'string') return value.replace(/\s+/g, ' ').trim();
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).filter(
    ([name, field]) => field !== undefined && !(name === 'location' && field === 1),
  );
  return fields.map(([name, field]) => JSON.stringify([name, canonical(field)])).sort();
}

/** Whether two entries say the same, wherever each came from. */
export function saysTheSame(one: Entry, other: Entry): boolean {
  const content = (entry: Entry): string =>
    JSON.stringify(
      canonical({
        ...entry,
        id: undefined,
        source: 'source' in entry ? entry.source.note : undefined,
        lengthUnit: 'findings' in entry && entry.findings?.some(({ size }) => size) ? entry.lengthUnit : undefined,
      }),
    );
  return content(one) === content(other);
}
