import type { Change } from '../../src-shared/project/model';
import { notice } from '../../src-shared/translation';
import { announce, answerOf, api, navigate, type View } from '../state';
import { receiveChanges } from '../state/editing';
import { useSession } from '../state/session';
import { currentView } from '../state/view';
import { currentWording } from '../state/wording';
import { savedFirst } from './project-files';

/** Where the changes can be seen, unless that is on show already. A dataset shows in the cases that use it. */
function viewOf(changes: Change[], shown: View): View | undefined {
  const { cases } = useSession.getState().project;
  const [returning] = changes.flatMap((change) =>
    change.type === 'case' && change.value && !Object.hasOwn(cases, change.id) ? change.id : [],
  );
  // Its neighbours change too, as their order does.
  if (returning) return { screen: 'case', id: returning };
  if (changes.some((change) => 'id' in change && 'id' in shown && change.id === shown.id)) return undefined;
  const change = changes.find(({ type, value }) => value !== null && type !== 'dataset');
  if (!change) return undefined;
  // The logs' unfinished rows are kept among the settings.
  const logs = JSON.stringify(useSession.getState().project.settings.logs);
  const isOfLogs =
    change.type === 'fleet' || (change.type === 'settings' && JSON.stringify(change.value.logs) !== logs);
  if (isOfLogs) return shown.screen === 'fleet' ? undefined : { screen: 'fleet' };
  return change.type === 'settings' ? { screen: 'settings' } : { screen: 'case', id: change.id };
}

let previousStep = Promise.resolve();

async function takeStep(step: 'undo' | 'redo'): Promise<void> {
  if (!(await savedFirst())) return;
  const label = useSession.getState().saved[step];
  const answer = label && (await answerOf(api[step]()));
  if (!answer) return;
  const view = viewOf(answer.changes, currentView());
  receiveChanges(answer);
  if (view) navigate(view);
  const edit = currentWording().t(`shell.history.edits.${label.action}`, { subject: label.subject });
  announce(notice('info', `window-${step}`, { edit }));
}

/** Undoes or redoes one edit, shows where it was and says what it was. Steps wait their turn, so each is named rightly. */
export function stepHistory(step: 'undo' | 'redo'): Promise<void> {
  const take = (): Promise<void> => takeStep(step);
  previousStep = previousStep.then(take, take);
  return previousStep;
}
