import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { sizeUnitSchema, timeUnitSchema } from '../../src-engine/input/column-units';
import { unitsSchema, type Units } from '../../src-engine/input/units';
import type { ReadOptions, Table } from '../../src-shared/tables';
import { readCaseFile } from '../import/case-file';
import { flagRefusal, spellFlag, type FlagName } from './flags';
import { readTableFile } from './table-file';

/** What a flag that names a file gives to a fit. */
export interface SideInput {
  value: Json;
  table?: Table;
  /** Those of a case file. */
  units?: Units;
}

export const recordsOf = ({ columns, rows, lines }: Table): Draft => ({
  columns: columns.map(({ name }) => name),
  rows,
  lines,
});

/** The places, from 0, of the columns that hold numbers. */
export const numberColumns = ({ columns }: Table): number[] =>
  columns.flatMap(({ type }, i) => (type === 'number' || type === 'duration' ? [i] : []));

function fromCase(name: FlagName, file: string, units: Units | undefined): SideInput {
  const { draft } = readCaseFile(file);
  const [flag, part] = [spellFlag(name), draft[name === 'lawTable' ? 'law' : name]];
  const value = name === 'lawTable' && isDraft(part) ? part.points : part;
  if (!value) throw flagRefusal('flag-not-in-case', { flag, file });
  const own = unitsSchema.safeParse(draft.units).data;
  const spelt = ({ length, stress }: Units): string => `${length},${stress}`;
  if (own && units && name !== 'testFlights' && spelt(own) !== spelt(units)) {
    throw flagRefusal('flag-other-unit', { flag, file, found: spelt(own), expected: spelt(units) });
  }
  return { value, units: own };
}

/** A curve is taken as it stands, so one whose header names another unit or quantity is refused. */
function checkCurve(name: FlagName, file: string, table: Table, units: Units | undefined): void {
  const [first, second] = numberColumns(table).map((i) => table.columns[i]);
  const expect = (found: string | undefined, known: readonly string[], expected: string | undefined): void => {
    if (found && expected && found !== expected && known.includes(found)) {
      throw flagRefusal('flag-other-unit', { flag: spellFlag(name), file, found, expected });
    }
  };
  if (name === 'geometry' && /^(?:β|beta)/i.test(second.name)) throw flagRefusal('flag-beta-table', { file });
  if (name === 'geometry') expect(first.unit, sizeUnitSchema.options, units?.length);
  if (name === 'growth') {
    expect(second.unit, sizeUnitSchema.options, units?.length);
    expect((first.unit ?? first.name).toLowerCase().replace(/s?$/, 's'), timeUnitSchema.options, 'hours');
  }
}

/** Reads the table, or the part of a case file, that a flag names. */
export async function readSideInput(
  name: FlagName,
  file: string,
  options: ReadOptions,
  units: Units | undefined,
): Promise<SideInput> {
  if (/\.json$/i.test(file)) return fromCase(name, file, units);
  const table = await readTableFile(file, options);
  if (name === 'testFlights') return { value: recordsOf(table), table };
  const columns = numberColumns(table);
  if (columns.length !== 2) {
    throw flagRefusal('flag-not-two-columns', { flag: spellFlag(name), file, columns: columns.length });
  }
  checkCurve(name, file, table, units);
  const points = table.rows.map((row) => columns.map((i) => row[i]));
  return { value: name === 'lawTable' ? points : { points }, table };
}
