import { existsSync, realpathSync, statSync } from 'node:fs';
import { readStart } from '../files/read-start';
import { refusal } from '../refusal';
import { FORMAT_VERSION } from './migrations';

/** "LNGR". */
export const APPLICATION_ID = 0x4c4e4752;

/** See "The Database Header" in SQLite's description of its file format. */
const HEADER = { length: 100, magic: 'SQLite format 3\0', pageSize: 16, pages: 28, format: 60, applicationId: 68 };

/** While a write is under way, or has been interrupted, the header may be ahead of the file. */
function isCutShort(file: string, header: Buffer): boolean {
  if (existsSync(`${realpathSync(file)}-journal`)) return false;
  return statSync(file).size < header.readUInt16BE(HEADER.pageSize) * header.readUInt32BE(HEADER.pages);
}

/** Refuses what its header gives away. It does without SQLite, which may write to a database that it merely opens. */
export function checkHeader(file: string): void {
  const header = readStart(file, HEADER.length);
  if (header.length === 0) throw refusal('project-empty', { file });
  if (!HEADER.magic.startsWith(header.toString('latin1', 0, HEADER.magic.length))) {
    throw refusal('not-a-project', { file });
  }
  if (header.length < HEADER.length) throw refusal('project-cut-short', { file });
  if (header.readUInt32BE(HEADER.applicationId) !== APPLICATION_ID) throw refusal('not-a-project', { file });
  const format = header.readInt32BE(HEADER.format);
  if (format > FORMAT_VERSION) throw refusal('project-too-new', { file });
  if (format < 1) throw refusal('project-damaged', { file });
  if (isCutShort(file, header)) throw refusal('project-cut-short', { file });
}
