import type { FieldPath } from '../../src-engine/messages/message';
import { currentProject, navigate, requestFocus } from '../state';
import { currentView } from '../state/view';

/** Takes the analyst to an input of the case on show. Criteria that are not its own are the project's. */
export function reachInput(path: FieldPath): void {
  const view = currentView();
  const borrowed = view.screen === 'case' && path[0] === 'criteria' && !currentProject().cases[view.id].draft.criteria;
  if (borrowed) navigate({ screen: 'settings' });
  requestFocus(path);
}
