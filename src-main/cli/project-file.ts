import { dataFolder } from '../data-folder';
import { Backups } from '../project/backups';
import { ProjectLock } from '../project/lock';
import { heldBy, openBackedUp } from '../project/opening';
import type { ProjectStore } from '../project/store';
import { refusal } from '../refusal';
import { tell, wording } from './terminal';

/** A command takes no lock, and writes nothing while another analyst has it, or if it only reads. */
export function openProject(file: string, { onlyReads = false } = {}): ProjectStore {
  const lock = new ProjectLock(file);
  return openBackedUp(file, {
    backups: new Backups(file, dataFolder()),
    guard: () => {
      if (onlyReads) throw refusal('project-read-only', { file });
      const holder = lock.otherHolder();
      if (holder) throw heldBy(file, holder);
    },
    warn: (warning) => tell(wording.say(warning)),
    ...(onlyReads && { tell: () => undefined }),
  });
}
