import { isDraft, type Json } from '../../../src-engine/input/draft';
import { unitSymbol, type Units } from '../../../src-engine/input/units';
import { columnMeaning, factorUnitOf, sizeUnitOf, timeUnitOf } from '../../../src-shared/importing/column-headers';
import { unitsIn } from '../../../src-shared/project/drafts';
import type { ColumnInfo, ReadOptions, Table } from '../../../src-shared/importing/tables';
import { readCaseFile } from '../../import/case-file';
import { recordsOf } from '../../import/fit-records';
import { flagRefusal, spellFlag, type FlagName } from './flags';
import { readTableFile } from './table-file';

/** What a flag that names a file gives to a fit. */
export interface SideInput {
  value: Json;
  table?: Table;
  /** Those of a case file. */
  units?: Units;
}

const ROOTS = { rootM: '√m', rootMm: '√mm', rootIn: '√in' };

/** The places, from 0, of the columns that hold numbers. */
export const numberColumns = ({ columns }: Table): number[] =>
  columns.flatMap(({ type }, i) => (type === 'number' || type === 'duration' ? [i] : []));

function fromCase(name: FlagName, file: string, units: Units | undefined): SideInput {
  const { draft } = readCaseFile(file);
  const [flag, part] = [spellFlag(name), draft[name === 'lawTable' ? 'law' : name]];
  const value = name === 'lawTable' && isDraft(part) ? part.points : part;
  if (!value) throw flagRefusal('flag-not-in-case', { flag, file });
  const own = unitsIn(draft);
  const spelt = ({ length, stress }: Units): string => `${length},${stress}`;
  if (own && units && name !== 'testFlights' && spelt(own) !== spelt(units)) {
    throw flagRefusal('flag-other-unit', { flag, file, found: spelt(own), expected: spelt(units) });
  }
  return { value, units: own };
}

/** The places of a curve's two columns: as in the file, unless the header shows that the size is the other one. */
function curveColumns(name: FlagName, file: string, table: Table): number[] {
  const places = numberColumns(table);
  if (places.length !== 2) {
    throw flagRefusal('flag-not-two-columns', { flag: spellFlag(name), file, columns: places.length });
  }
  const pair = places.map((i) => table.columns[i]);
  const [x, y] = name === 'growth' ? (['time', 'size'] as const) : (['size', 'factor'] as const);
  const isSwapped = name !== 'lawTable' && columnMeaning(x, pair) === pair[1] && columnMeaning(y, pair) === pair[0];
  return isSwapped ? places.reverse() : places;
}

/** A curve is taken as it stands, so one whose header names another unit or quantity is refused. */
function checkCurve(name: FlagName, file: string, [first, second]: ColumnInfo[], units: Units | undefined): void {
  const expect = (found: string | undefined, expected: string | undefined): void => {
    if (found && expected && found !== expected) {
      throw flagRefusal('flag-other-unit', { flag: spellFlag(name), file, found, expected });
    }
  };
  if (name === 'geometry') {
    const factor = factorUnitOf(second);
    if (factor === 'beta') throw flagRefusal('flag-beta-table', { file });
    expect(sizeUnitOf(first), units?.length);
    expect(factor && ROOTS[factor], units && unitSymbol('geometry', units));
  }
  if (name === 'growth') {
    expect(timeUnitOf(first), 'hours');
    expect(sizeUnitOf(second), units?.length);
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
  const columns = curveColumns(name, file, table);
  checkCurve(
    name,
    file,
    columns.map((i) => table.columns[i]),
    units,
  );
  const points = table.rows.map((row) => columns.map((i) => row[i]));
  return { value: name === 'lawTable' ? points : { points }, table };
}
