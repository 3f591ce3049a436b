import type { ReadOptions } from '../../../src-shared/importing/tables';
import type { Edit } from '../../../src-shared/project/model';
import { ask } from '../../dialogs/ask';
import { openSource, type TableSource } from '../../import/table-source';
import { api, edit, flush, mayEdit } from '../../state';
import { useSession } from '../../state/session';
import { currentView } from '../../state/view';
import { currentWording } from '../../state/wording';
import { showFleet } from '../place';
import { LoadDialog } from './LoadDialog';
import { useOpenLog } from './open-log';

/** Shows what a table would change in the fleet's logs, and makes that one edit. */
export async function loadLogFrom(source: TableSource, options: ReadOptions = {}): Promise<void> {
  const { path } = useSession.getState();
  const made = await ask<Edit>(
    currentWording().t('logs.load.title'),
    (answer) => <LoadDialog {...{ source, options, answer }} />,
    'auto',
  );
  if (!made || path !== useSession.getState().path || !edit(made)) return;
  const last = made.changes.at(-1);
  useOpenLog.setState(({ list, loads }) => ({ list: last?.type === 'fleet' ? last.list : list, loads: loads + 1 }));
  if (currentView().screen !== 'fleet') showFleet('status');
}

/** Loads a dropped file, or one that the analyst is asked for. */
export async function loadLog(file?: File): Promise<void> {
  void flush();
  const source = mayEdit() ? await openSource(file) : null;
  if (!source) return;
  await loadLogFrom(source);
  void api.releaseTable(source.handle);
}

export function loadPastedLog(text: string): Promise<void> {
  return loadLog(new File([text], currentWording().t('importing.pasted')));
}
