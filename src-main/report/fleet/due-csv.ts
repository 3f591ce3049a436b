import { valueOf } from '../../../src-shared/results/cells';
import { dueListTable } from '../../../src-shared/results/fleet/due-list';
import { gridFor } from '../../../src-shared/results/worded-table';
import { csvText } from '../../../src-shared/spreadsheet-text';
import { wordingFor } from '../../../src-shared/translation';
import type { PaperInput } from '../input';
import { listed, ofAircraft } from './due';

/** The due list alone, with the decimal mark of its language. */
export function dueCsv({ fleet, aircraftId, language }: PaperInput): Uint8Array {
  const wording = wordingFor(language);
  const state = listed(ofAircraft(fleet, aircraftId));
  const { columns, rows } = gridFor('sheet', dueListTable(state, wording));
  const table = { columns: columns.map(({ title }) => title), rows: rows.map((row) => row.map(valueOf)) };
  return Buffer.from(csvText(table, wording.format.decimalMark));
}
