import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { appendFile, copyFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { TableFile } from '../../src-shared/api';
import { MAX_TABLE_MEGABYTES } from '../../src-shared/importing/tables';
import { reading, writing } from '../files/file-errors';
import { refusal } from '../refusal';

const MAX_OPEN = 8;

export interface ImportFile {
  name: string;
  path: string;
  /** The bytes that the window has yet to send. */
  awaited: number;
  /** Cancels the job that is reading it. */
  reader?: AbortController;
}

const rethrow = (error: unknown) => (): never => {
  throw error;
};

/** Private copies of the files being imported, so that what is stored is what was previewed. Workers read them. */
export class ImportFiles {
  private readonly files = new Map<number, ImportFile>();
  private folder: string | undefined;
  private lastHandle = 0;

  async copy(source: string): Promise<TableFile> {
    const status = reading(source, () => statSync(source));
    if (status.isDirectory()) throw refusal('file-is-folder', { file: source });
    const { handle, name, path } = this.begin(basename(source), status.size, 0);
    await copyFile(source, path).catch((error: unknown) => reading(source, rethrow(error)));
    return { handle, name };
  }

  async offer(name: string, size: number): Promise<TableFile> {
    const { handle, path } = this.begin(name, size, size);
    await writeFile(path, '').catch((error: unknown) => writing(path, rethrow(error)));
    return { handle, name };
  }

  async append(handle: number, bytes: Uint8Array): Promise<void> {
    const file = this.find(handle);
    if (bytes.length > file.awaited) throw refusal('import-incomplete', { file: file.name });
    await appendFile(file.path, bytes).catch((error: unknown) => writing(file.path, rethrow(error)));
    file.awaited -= bytes.length;
  }

  /** Refuses a file that has not all arrived. */
  whole(handle: number): ImportFile {
    const file = this.find(handle);
    if (file.awaited !== 0) throw refusal('import-incomplete', { file: file.name });
    return file;
  }

  release(handle: number): void {
    const file = this.files.get(handle);
    if (!file) return;
    this.files.delete(handle);
    file.reader?.abort();
    // Windows keeps a file that a worker still has open; it then goes with the folder.
    rm(file.path, { force: true }).catch(() => undefined);
  }

  close(): void {
    this.files.clear();
    if (this.folder) rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    this.folder = undefined;
  }

  private find(handle: number): ImportFile {
    const file = this.files.get(handle);
    if (!file) throw refusal('import-ended');
    return file;
  }

  private begin(name: string, size: number, awaited: number): TableFile & { path: string } {
    if (size > MAX_TABLE_MEGABYTES * 2 ** 20)
      throw refusal('file-too-large', { file: name, limit: MAX_TABLE_MEGABYTES });
    this.folder ??= writing(tmpdir(), () => mkdtempSync(join(tmpdir(), 'longeron-import-')));
    const handle = ++this.lastHandle;
    const path = join(this.folder, String(handle));
    this.files.set(handle, { name, path, awaited });
    this.release(handle - MAX_OPEN);
    return { handle, name, path };
  }
}
