import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode } from '../files/file-errors';
import { refusal } from '../refusal';

/** Tells a file from any other that may come to have its path. `null` if there is none. */
export function identityOf(path: string): string | null {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Windows lets no one replace a file that is open, and some of its network drives renumber their files.
    return process.platform === 'win32' ? path : `${dev}:${ino}`;
  } catch {
    return null;
  }
}

/** An open descriptor goes on writing to a file that has been deleted or replaced, so its path must be asked. */
export function checkInPlace(file: string, identity: string | null): void {
  if (identityOf(file) !== identity) throw refusal('project-unreachable', { file });
}

/** It also goes on writing to one that has been made read-only. The folder must take the journal. */
export function checkPermitted(file: string, realPath: string): void {
  try {
    for (const path of [realPath, dirname(realPath)]) accessSync(path, constants.W_OK);
  } catch (error) {
    const denied = ['EACCES', 'EPERM', 'EROFS'].includes(errorCode(error));
    throw refusal(denied ? 'project-read-only' : 'project-unreachable', { file });
  }
}
