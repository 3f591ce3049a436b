import { logTable } from '../../../src-shared/fleet/entry-rows';
import type { Project } from '../../../src-shared/project/model';
import type { Wording } from '../../../src-shared/translation';
import type { Sheet } from './sheet';

/** The three logs in full, in the columns in which they are exported. */
export function logSheets(project: Project, wording: Wording): Sheet[] {
  return (['aircraft', 'hours', 'work'] as const).map((log) => {
    const { columns, rows } = logTable(project, log, wording);
    return { name: `${log}Log`, titles: columns, rows: rows.map((row) => row.map((value) => ({ value }))) };
  });
}
