import { refusal, type RefusalCode } from '../refusal';

type Explanations = Record<string, RefusalCode | undefined>;

const whenReading: Explanations = {
  ENOENT: 'file-missing',
  ENOTDIR: 'file-missing',
  ENAMETOOLONG: 'file-missing',
  EISDIR: 'file-is-folder',
  EACCES: 'file-unreadable',
  EPERM: 'file-unreadable',
  EBUSY: 'file-unreadable',
  EIO: 'file-unreadable',
};

const whenWriting: Explanations = {
  ENOENT: 'folder-missing',
  ENOTDIR: 'folder-missing',
  EISDIR: 'file-is-folder',
  EEXIST: 'file-exists',
  EACCES: 'file-unwritable',
  EPERM: 'file-unwritable',
  EROFS: 'file-unwritable',
  EBUSY: 'file-unwritable',
  EINVAL: 'file-name-invalid',
  ENAMETOOLONG: 'file-name-invalid',
  ENOSPC: 'disk-full',
  EFBIG: 'disk-full',
  EDQUOT: 'disk-full',
  SQLITE_FULL: 'disk-full',
};

/** The code that Node and SQLite give their errors; empty for any other. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

function explained<T>(explanations: Explanations, file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = explanations[errorCode(error)];
    throw code ? refusal(code, { file }) : error;
  }
}

/** Does `work`, and turns the system's reasons for not reading `file` into plain refusals. */
export function reading<T>(file: string, work: () => T): T {
  return explained(whenReading, file, work);
}

/** Does `work`, and turns the system's reasons for not writing `file` into plain refusals. */
export function writing<T>(file: string, work: () => T): T {
  return explained(whenWriting, file, work);
}
