import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Where a path leads once every link is followed. Its file need not exist, but a link that leads nowhere throws. */
function destination(path: string): string {
  if (lstatSync(path, { throwIfNoEntry: false }) || dirname(path) === path) return realpathSync(path);
  return join(destination(dirname(path)), basename(path));
}

/** Whether reading or writing `path` stays inside `folder`, links included. */
export function isWithin(folder: string, path: string): boolean {
  try {
    const way = relative(realpathSync(folder), destination(resolve(path)));
    return way !== '' && way.split(sep)[0] !== '..' && !isAbsolute(way);
  } catch {
    return false;
  }
}
