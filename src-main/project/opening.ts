import { InputError, type Message } from '../../src-engine/messages/message';
import { notice, quote } from '../../src-shared/translation';
import { localTime } from '../../src-shared/today';
import { problemsOf } from '../refusal';
import type { Backup, Backups } from './backups';
import type { Holder } from './lock';
import { ProjectStore } from './store';

/** The refusals of a file for which a backup may stand in. */
const LOSSES = [
  'file-missing',
  'not-a-project',
  'project-empty',
  'project-cut-short',
  'project-damaged',
  'project-too-new',
  'project-not-upgraded',
];

/** A project's refusal, which names its latest backup. */
export class BackupOffer extends InputError {
  constructor(
    problem: Message,
    readonly backup: Backup,
  ) {
    const values = { ...quote('problem', problem), time: localTime(backup.madeAt), backup: backup.path };
    super([notice('error', 'backup-offered', values)]);
  }
}

export interface Opening {
  backups: Backups;
  /** Throws whenever this program must not write. */
  guard: () => void;
  warn: (warning: Message) => void;
  /** Given what the analyst must know of an upgrade, in place of `warn`. */
  tell?: (message: Message) => void;
}

export function heldBy(file: string, { user, machine, since }: Holder): InputError {
  return new InputError([notice('error', 'project-held', { file, user, machine, since: localTime(since) })]);
}

/** Opens an analyst's project and backs it up. A backup that fails is only a warning. */
export function openBackedUp(file: string, { backups, guard, warn, tell = warn }: Opening): ProjectStore {
  const attempt = (backUp: () => void): void => {
    try {
      backUp();
    } catch (error) {
      warn(notice('warning', 'backup-failed', { file, ...quote('problem', problemsOf(error)[0]) }));
    }
  };
  try {
    const store = ProjectStore.open(file, {
      guard,
      tell,
      beforeUpgrade: (database) => attempt(() => backups.addBeforeUpgrade(database)),
    });
    attempt(() => backups.add(store.database));
    return store;
  } catch (error) {
    const [problem] = problemsOf(error);
    const backup = LOSSES.includes(problem.code) && backups.latest();
    throw backup ? new BackupOffer(problem, backup) : error;
  }
}
