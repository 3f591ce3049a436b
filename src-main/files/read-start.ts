import { closeSync, openSync, readSync } from 'node:fs';
import { reading } from './file-errors';

const CHUNK_BYTES = 1 << 18;

/** At most the first `limit` bytes of a file or a pipe, however long it is. */
export function readStart(path: string, limit: number): Buffer {
  return reading(path, () => {
    const descriptor = openSync(path, 'r');
    try {
      const chunks: Buffer[] = [];
      for (let left = limit; left > 0;) {
        const chunk = Buffer.allocUnsafe(Math.min(left, CHUNK_BYTES));
        const length = readSync(descriptor, chunk);
        if (length === 0) break;
        chunks.push(chunk.subarray(0, length));
        left -= length;
      }
      return Buffer.concat(chunks);
    } finally {
      closeSync(descriptor);
    }
  });
}
