import { inflateRawSync } from 'node:zlib';
import { utils } from '@e965/xlsx';
import { MAX_ROWS } from '../../../src-engine/input/records';
import { MAX_TABLE_MEGABYTES } from '../../../src-shared/importing/tables';
import { errorCode } from '../../files/file-errors';
import type { Remarks } from './remarks';

const LIMIT = MAX_TABLE_MEGABYTES * 2 ** 20;
const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
/** In place of a size that is kept in a Zip64 field. */
const ELSEWHERE = 0xffffffff;

interface ZipEntry {
  name: string;
  isPacked: boolean;
  declaredSize: number;
  /** From the entry's first byte; a packed stream marks its own end. */
  data: Buffer;
}

function entriesOf(zip: Buffer): ZipEntry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 8) }, () => {
    const [nameLength, local] = [zip.readUInt16LE(at + 28), zip.readUInt32LE(at + 42)];
    const sizes = [zip.readUInt32LE(at + 24), zip.readUInt32LE(local + 22)].filter((size) => size !== ELSEWHERE);
    const entry = {
      name: zip.toString('latin1', at + 46, at + 46 + nameLength),
      isPacked: zip.readUInt16LE(local + 8) !== 0,
      declaredSize: Math.max(0, ...sizes),
      data: zip.subarray(local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28)),
    };
    at += 46 + nameLength + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    return entry;
  });
}

/** The parser makes a cell for every place that a hyperlink covers, however empty. */
function linkedCells(part: Buffer): number {
  const start = part.indexOf('hyperlink ');
  if (start < 0) return 0;
  let cells = 0;
  for (const [, range] of part.toString('latin1', start).matchAll(/hyperlink [^<>]{0,2000}?ref=["']([^"']+)/g)) {
    const { s, e } = utils.decode_range(range);
    cells += Math.abs((e.r - s.r + 1) * (e.c - s.c + 1));
  }
  return cells;
}

/** Refuses an XLSX file that unpacks past the limit, by what it declares and then by what it really holds. Answers that size. */
export function checkUnpackedSize(zip: Buffer, remarks: Remarks): number {
  const tooLarge = (): Error => remarks.refusal('workbook-too-large', { limit: MAX_TABLE_MEGABYTES });
  const entries = entriesOf(zip);
  if (entries.reduce((sum, { declaredSize }) => sum + declaredSize, 0) > LIMIT) throw tooLarge();
  if (!entries.some(({ name }) => /workbook\d*\.xml$/i.test(name))) throw remarks.refusal('workbook-unreadable');
  let left = LIMIT;
  for (const { isPacked, declaredSize, data } of entries) {
    try {
      const part = isPacked ? inflateRawSync(data, { maxOutputLength: left + 1 }) : data.subarray(0, declaredSize);
      left -= part.length;
      if (left < 0 || linkedCells(part) > MAX_ROWS) throw tooLarge();
    } catch (error) {
      throw errorCode(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : error;
    }
  }
  return LIMIT - left;
}
