import type { Outcome, Session } from '../../src-shared/api';
import { notice } from '../../src-shared/translation';
import { confirmLoss } from '../dialogs/ConfirmDialog';
import { announce, answerOf, api, flush, navigate } from '../state';
import { receiveChanges, receiveSession } from '../state/editing';
import { dismissAnnouncement } from '../state/notices';
import { currentWording } from '../state/wording';

/** Whether the file now holds all that the window shows. If not, the analyst is told that nothing was done. */
export async function savedFirst(): Promise<boolean> {
  const saved = await flush();
  if (!saved) announce(notice('warning', 'window-save-first'));
  return saved;
}

/** Opens another project, or none. */
export async function switchProject(call: () => Promise<Outcome<Session | null>>): Promise<void> {
  const { t } = currentWording();
  const mayLeave =
    (await flush()) ||
    (await confirmLoss(t('shell.save.leaveTitle'), t('shell.save.leaveLoses'), t('shell.save.leave')));
  if (!mayLeave) return;
  dismissAnnouncement();
  const session = await answerOf(call());
  if (session) receiveSession(session);
}

/** Writes a file made from the project, and says where it went. */
export async function writeFile(call: () => Promise<Outcome<string | null>>): Promise<void> {
  const path = (await savedFirst()) && (await answerOf(call()));
  if (path) announce(notice('info', 'window-saved', { path }));
}

export async function addCaseFiles(): Promise<void> {
  const added = (await savedFirst()) && (await answerOf(api.addCases()));
  if (!added) return;
  receiveChanges(added);
  const cases = added.changes.filter((change) => change.type === 'case');
  navigate(cases.length === 1 ? { screen: 'case', id: cases[0].id } : { screen: 'overview' });
  announce(notice('info', 'window-added', { total: cases.length }));
}
