import type { Picture } from '../../src-engine/input/fields';
import type { Change } from '../../src-shared/project/model';
import { pictureOf } from '../../src-shared/project/pictures';
import { sha256 } from '../sha256';
import type { Connection } from './connection';
import { ContentStore } from './content-store';

function pictureIn(change: Change): Picture | undefined {
  if (change.type === 'settings') return change.value.report?.logo;
  return change.type === 'case' && change.value ? pictureOf(change.value.draft) : undefined;
}

const hashesIn = (changes: Change[]): string[] => changes.flatMap((change) => pictureIn(change)?.hash ?? []);

/** The report's logo and the pictures attached to cases. */
export class PictureStore extends ContentStore {
  constructor(database: Connection) {
    super(database, { table: 'pictures', missing: 'picture-missing', hashesIn });
  }

  /** Keeps a checked picture in memory. It reaches the file only with an edit that refers to it. */
  hold(name: string, type: Picture['type'], bytes: Uint8Array): Picture {
    const hash = sha256(bytes);
    this.held.set(hash, bytes);
    return { name, type, hash };
  }
}
