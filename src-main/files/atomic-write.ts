import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refusal } from '../refusal';
import { writing } from './file-errors';

export interface WriteOptions {
  /** Whether a file that is already there may be replaced. */
  replace: boolean;
}

const temporaryBeside = (path: string): string => join(dirname(path), `.${randomUUID()}.tmp`);

/** Refuses a file that could not be written, before any long work is done for it. It leaves nothing behind. */
export function checkWritable(path: string): void {
  writing(path, () => {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw refusal('file-is-folder', { file: path });
    const temporary = temporaryBeside(path);
    closeSync(openSync(temporary, 'wx'));
    rmSync(temporary);
  });
}

/** Lets `fill` write an empty file beside `path`, and gives it that name only once it is whole and on disk. */
export function fillAtomically(path: string, fill: (temporary: string) => void, { replace }: WriteOptions): void {
  writing(path, () => {
    const temporary = temporaryBeside(path);
    const descriptor = openSync(temporary, 'wx');
    try {
      try {
        fill(temporary);
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      // Claiming the name fails if it is taken. A hard link would do it in one step, but USB sticks have none.
      if (!replace) closeSync(openSync(path, 'wx'));
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

export function writeAtomically(path: string, content: string | Uint8Array, options: WriteOptions): void {
  fillAtomically(path, (temporary) => writeFileSync(temporary, content), options);
}
