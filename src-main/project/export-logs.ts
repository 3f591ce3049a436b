import { join } from 'node:path';
import { listNames } from '../../src-engine/fleet/logs';
import { logTable } from '../../src-shared/fleet/entry-rows';
import type { Project } from '../../src-shared/project/model';
import { csvText } from '../../src-shared/spreadsheet-text';
import { wordingFor, type Wording } from '../../src-shared/translation';

/** Each list that has entries, as a CSV file that `log` reads back. */
export function logFiles(project: Project, folder: string): { path: string; text: string }[] {
  return listNames.flatMap((list) => {
    const table = logTable(project, list, wordingFor('en'));
    if (table.rows.length === 0) return [];
    return [{ path: join(folder, `${list}.csv`), text: csvText(table, '.') }];
  });
}

/** All the lists as one workbook, in which a tail number stays text. */
export async function logsWorkbook(project: Project, wording: Wording): Promise<Uint8Array> {
  const { writeNamedSheets } = await import('../report/workbook/xlsx');
  return writeNamedSheets(
    listNames.map((list) => {
      const { columns, rows } = logTable(project, list, wording);
      return {
        name: wording.t(`logs.lists.${list}`),
        titles: columns,
        rows: rows.map((row) => row.map((value) => ({ value }))),
      };
    }),
  );
}
