import type { ReadOptions } from '../../src-shared/importing/tables';
import { writeAtomically } from '../files/atomic-write';
import { fileNameFor } from '../files/file-names';
import type { RunOptions } from '../jobs/engine/engine';
import type { ImportRequest } from '../jobs/engine/import-tasks';
import { currentWording } from '../language';
import { logsWorkbook } from '../project/export-logs';
import { packRows } from '../project/packed-table';
import { askForFiles, askWhereToSave } from './file-dialogs';
import type { Handlers, Workspace } from './workspace';

const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'dat', 'out', 'xlsx', 'xls'];

type Calls =
  | 'chooseTable'
  | 'offerTable'
  | 'sendTablePart'
  | 'previewTable'
  | 'takeColumns'
  | 'readLog'
  | 'saveLogs'
  | 'storeTable'
  | 'releaseTable'
  | 'storeRows'
  | 'tableRows';

/** Tables in from files and from the window, and the fleet's logs out again. Only the engine's workers read them. */
export function importingCalls(workspace: Workspace): Handlers<Calls> {
  const { engine, board, imports } = workspace;

  /** Does `work` on a file as a job. A file is read for one purpose at a time, so this supersedes the last. */
  function withFile<T>(
    handle: number,
    options: ReadOptions,
    work: (request: ImportRequest, run: RunOptions) => Promise<T>,
  ): Promise<T> {
    const file = imports.whole(handle);
    file.reader?.abort();
    file.reader = new AbortController();
    const { signal, onProgress, finish } = board.start('import', file.reader);
    const request = { path: file.path, name: file.name, options };
    return work(request, { priority: 'interactive', signal, onProgress }).finally(finish);
  }

  return {
    chooseTable: async () => {
      const title = currentWording().t('dialogs.chooseTable');
      const paths = await askForFiles(workspace, { mode: 'open', title, extensions: TABLE_EXTENSIONS, orAny: true });
      return paths.length > 0 ? imports.copy(paths[0]) : null;
    },

    offerTable: (name, size) => imports.offer(name, size),

    sendTablePart: async (handle, content) => {
      await imports.append(handle, Buffer.from(content, 'base64'));
      return null;
    },

    previewTable: (handle, options) =>
      withFile(handle, options, (request, run) => engine.run('previewTable', request, run)),

    takeColumns: (handle, options, places) =>
      withFile(handle, options, (request, run) => engine.run('takeColumns', { ...request, places }, run)),

    readLog: (handle, options) => withFile(handle, options, (request, run) => engine.run('readLog', request, run)),

    saveLogs: async () => {
      const wording = currentWording();
      const { project } = workspace.opened.store;
      const name = fileNameFor(wording.t('logs.tab.fileName', { name: project.settings.aircraftType }), 'xlsx');
      const path = await askWhereToSave(workspace, wording.t('logs.tab.saveWorkbook'), name, 'xlsx');
      if (path !== null) writeAtomically(path, await logsWorkbook(project, wording), { replace: true });
      return path;
    },

    storeTable: async (handle, options) => {
      const { tables } = workspace.opened.store;
      const packed = await withFile(handle, options, (request, run) => engine.run('packFile', request, run));
      return packed && tables.hold(packed);
    },

    releaseTable: (handle) => {
      imports.release(handle);
      return null;
    },

    storeRows: (columns, rows) => workspace.opened.store.tables.hold(packRows(columns, { rows })),

    tableRows: (hash, start, count) => {
      const bytes = workspace.opened.store.tables.bytesOf(hash);
      return engine.run('tableRows', { hash, bytes, start, count }, { priority: 'interactive' });
    },
  };
}
