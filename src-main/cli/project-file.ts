import { dataFolder } from '../data-folder';
import { Backups } from '../project/backups';
import { ProjectLock } from '../project/lock';
import { heldBy, openBackedUp } from '../project/opening';
import type { ProjectStore } from '../project/store';
import { tell, wording } from './terminal';

/** A command takes no lock, and writes nothing while another analyst has it. */
export function openProject(file: string): ProjectStore {
  const lock = new ProjectLock(file);
  return openBackedUp(file, {
    backups: new Backups(file, dataFolder()),
    guard: () => {
      const holder = lock.otherHolder();
      if (holder) throw heldBy(file, holder);
    },
    warn: (warning) => tell(wording.say(warning)),
  });
}
