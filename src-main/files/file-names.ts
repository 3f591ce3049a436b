import { statSync } from 'node:fs';
import { extname } from 'node:path';

const MAX_STEM_LENGTH = 60;
const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** A name that every file system takes, made of the letters and digits of `title`. */
export function fileNameFor(title: string, extension: string): string {
  const words = title.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['longeron'];
  const stem = Array.from(words.join('-')).slice(0, MAX_STEM_LENGTH).join('').replace(/-$/, '');
  return `${WINDOWS_DEVICES.test(stem) ? `${stem}_` : stem}.${extension}`;
}

export function hasExtension(path: string, extension: string): boolean {
  return extname(path).toLowerCase() === `.${extension}`;
}

/** Whether both paths lead to one existing file, through whatever links. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  if (!a || !b) return false;
  // Some network shares number every file 0.
  return a.ino === 0n ? first === second : a.dev === b.dev && a.ino === b.ino;
}
