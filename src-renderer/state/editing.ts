import type { SaveState, Session } from '../../src-shared/api';
import { danglingAfter } from '../../src-shared/project/log-references';
import { applyChanges, type Change, type Edit } from '../../src-shared/project/model';
import { wholeEdit } from '../../src-shared/project/whole-edit';
import { notice } from '../../src-shared/translation';
import { api } from './api';
import { EditQueue } from './edit-queue';
import { resetNavigation } from './navigation';
import { announce, record } from './notices';
import { applyAssessments, noProject, useSession } from './session';

const MAX_SUBJECT_LENGTH = 500;

const queue = new EditQueue(async (next) => {
  const outcome = await api.edit(next);
  const { saveProblems, trouble } = useSession.getState();
  if (outcome.ok) {
    useSession.setState({ saved: outcome.value, saveProblems: [], trouble: null });
  } else {
    if (saveProblems.length === 0 && !trouble) record(...outcome.problems);
    useSession.setState({ saveProblems: outcome.problems });
  }
  if (!outcome.ok || saveProblems.length > 0) applyAssessments();
  return outcome.ok;
});

async function save(): Promise<boolean> {
  const complete = await queue.drain();
  useSession.setState({ unsaved: queue.unsavedChanges.length > 0 });
  return complete;
}

/** Whether the project may be changed. If not, the analyst is told that nothing was. */
export function mayEdit(): boolean {
  const { readOnly } = useSession.getState();
  if (readOnly) announce(notice('warning', 'window-read-only'));
  return !readOnly;
}

/** Shows the edit at once, and saves it after those before it. Answers `false` if the project is read-only, or the logs forbid it. */
export function edit(made: Edit): boolean {
  if (!mayEdit()) return false;
  const before = useSession.getState().project;
  const { label, ...rest } = wholeEdit(made, before);
  const project = applyChanges(before, rest.changes);
  const dangling = danglingAfter(rest.changes, before, project);
  if (dangling) {
    announce(dangling);
    return false;
  }
  useSession.setState({ project, unsaved: true });
  queue.add({ ...rest, label: { ...label, subject: label.subject.slice(0, MAX_SUBJECT_LENGTH) } });
  void save();
  return true;
}

let preparing = Promise.resolve();

/** For an edit that must first ask the workstation for something. They are made in order, and `flush` waits for them. */
export function prepareEdit(make: () => Promise<void>): void {
  preparing = preparing.then(make, make);
}

/** Saves all that has been typed, even in a field that commits only when it is left. Answers whether it could. */
export function flush(): Promise<boolean> {
  const typing = document.activeElement;
  if (typing instanceof HTMLInputElement || typing instanceof HTMLTextAreaElement) {
    typing.blur();
    typing.focus();
  }
  return preparing.then(save, save);
}

/** Takes in what the workstation has written by itself, as for Undo. Edits made meanwhile stay on top, as in the file. */
export function receiveChanges({ changes, ...saved }: SaveState & { changes: Change[] }): void {
  useSession.setState(({ project }) => ({
    project: applyChanges(project, [...changes, ...queue.unsavedChanges]),
    saved,
  }));
}

/**
 * Where the project is the one already open, as after a lost connection, or `isCopy` of it, its unsaved edits are kept
 * and sent again.
 */
export function receiveSession({ open, ...host }: Session, isCopy = false): void {
  applyAssessments();
  if (!isCopy && open?.path !== useSession.getState().path) {
    queue.clear();
    if (open?.unsaved) queue.add(open.unsaved);
    resetNavigation();
    useSession.setState(noProject);
  }
  useSession.setState({ host, connectionLost: false });
  if (!open) return;
  const { path, assessments: reported, readOnly, trouble, savedAt, undo, redo } = open;
  const project = applyChanges(open.project, queue.unsavedChanges);
  if (trouble && !useSession.getState().trouble) record(trouble);
  useSession.setState({
    path,
    project,
    reported,
    assessments: reported,
    readOnly,
    trouble,
    saved: { savedAt, undo, redo },
  });
  applyAssessments();
  void save();
}

export function newId(): string {
  return crypto.randomUUID();
}
