import { readStart } from '../files/read-start';
import { refusal } from '../refusal';

/** By its byte-order mark, or else by the zero that UTF-16 puts beside an ASCII character. */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The line and column, both from 1, of an offset into a text. */
export function placeIn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** Reads UTF-8 and UTF-16. A legacy code page is refused, since nothing in the file says which one it is. */
function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) throw refusal('file-not-text', { file });
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw refusal('file-encoding-unknown', { file, line: placeIn(text, text.indexOf('\ufffd')).line });
  }
}

export function readTextFile(file: string, maxMegabytes: number): string {
  const limit = maxMegabytes * 2 ** 20;
  const bytes = readStart(file, limit + 1);
  if (bytes.length > limit) throw refusal('file-too-large', { file, limit: maxMegabytes });
  return decodeText(bytes, file);
}
