import type { Message } from '../../src-engine/messages/message';
import type { Outcome, Session } from '../../src-shared/api';
import { notice } from '../../src-shared/translation';
import { confirmRestoring } from '../dialogs/BackupDialog';
import { confirmLoss } from '../dialogs/ConfirmDialog';
import { announce, answerOf, api, flush, navigate } from '../state';
import { receiveChanges, receiveSession } from '../state/editing';
import { dismissAnnouncement, record, useNotices } from '../state/notices';
import { useSession } from '../state/session';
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
  const outcome = await call();
  if (!outcome.ok) await tell(...outcome.problems);
  else if (outcome.value) receiveSession(outcome.value);
}

/** Announces messages. The refusal of a project that has a backup offers to restore it. */
export async function tell(...messages: Message[]): Promise<void> {
  const offer = messages.find(({ code }) => code === 'backup-offered');
  if (!offer) {
    announce(...messages);
    return;
  }
  record(...messages);
  if (!(await confirmRestoring(offer))) return;
  const session = await answerOf(api.restoreBackup());
  if (!session?.open) return;
  receiveSession(session);
  announce(notice('info', 'window-working-in', { path: session.open.path }));
}

/** Goes on in a copy of the project, which takes the edits that could not be saved. */
export async function workInCopy(): Promise<void> {
  await flush();
  dismissAnnouncement();
  const session = await answerOf(api.workInCopy());
  if (!session?.open) return;
  receiveSession(session, true);
  if (!(await flush())) return;
  // A warning about how the copy was made stays before the analyst's eyes.
  const say = useNotices.getState().announced.length > 0 ? record : announce;
  say(notice('info', 'window-working-in', { path: session.open.path }));
}

/** Where the project's own file is failing, the copy becomes the project. */
export async function saveCopy(): Promise<void> {
  const failing = !(await flush()) || useSession.getState().trouble !== null;
  await (failing ? workInCopy() : writeFile(api.saveCopy));
}

/** A drive that has been away must be opened anew before it can be written to. */
export async function retrySaving(): Promise<void> {
  await flush();
  const { saveProblems, trouble } = useSession.getState();
  const problem = saveProblems.at(0) ?? trouble;
  if (!problem) return;
  const session = await answerOf(problem.code === 'project-unreachable' ? api.reopenProject() : api.session());
  if (session) receiveSession(session);
}

/** Opens a read-only project for editing, if it has come free. */
export async function takeOver(): Promise<void> {
  const session = await answerOf(api.reopenProject());
  if (!session?.open) return;
  receiveSession(session);
  announce(session.open.readOnly ?? notice('info', 'window-editable'));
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
  const ofFleet = cases.every(({ value }) => value?.draft.kind === 'tail-numbers');
  if (ofFleet) navigate({ screen: 'fleet' });
  else navigate(cases.length === 1 ? { screen: 'case', id: cases[0].id } : { screen: 'overview' });
  if (!ofFleet) announce(notice('info', 'window-added', { total: cases.length }));
}
