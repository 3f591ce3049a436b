import { decode } from 'jpeg-js';
import { PNG } from 'pngjs';
import type { Picture } from '../../src-engine/input/fields';
import { InputError } from '../../src-engine/messages/message';
import { MAX_PICTURE_MEGABYTES, MAX_PICTURE_MEGAPIXELS } from '../../src-shared/project/pictures';
import { refusal } from '../refusal';

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const PNG_END = Buffer.from('49454e44ae426082', 'hex');
const JPEG_SIGNATURE = Buffer.from('ffd8ff', 'hex');
/** The markers of baseline, extended and progressive frames. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];
const JPEG_MEMORY_MEGABYTES = 1024;

function checkSize(file: string, width: number, height: number): void {
  if (width * height > MAX_PICTURE_MEGAPIXELS * 1e6) {
    throw refusal('picture-too-fine', { file, width, height, limit: MAX_PICTURE_MEGAPIXELS });
  }
}

function checkPng(file: string, bytes: Buffer): void {
  checkSize(file, bytes.readUInt32BE(16), bytes.readUInt32BE(20));
  // Some programs append data of their own, which the decoder would refuse.
  PNG.sync.read(bytes.subarray(0, bytes.indexOf(PNG_END) + PNG_END.length));
}

function checkJpeg(file: string, bytes: Buffer): void {
  let at = 2;
  while (!JPEG_FRAMES.includes(bytes[at + 1])) at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  checkSize(file, bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5));
  if (bytes[at + 9] === 4) throw refusal('picture-cmyk', { file });
  decode(bytes, { useTArray: true, formatAsRGBA: false, maxMemoryUsageInMB: JPEG_MEMORY_MEGABYTES });
}

/** The type of a picture, by its content. It is decoded whole, so that no report fails on it later. */
export function checkPicture({ file, content }: { file: string; content: Uint8Array }): Picture['type'] {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.length > MAX_PICTURE_MEGABYTES * 2 ** 20) {
    throw refusal('picture-too-large', { file, limit: MAX_PICTURE_MEGABYTES });
  }
  const beginsWith = (signature: Buffer): boolean => bytes.subarray(0, signature.length).equals(signature);
  const isPng = beginsWith(PNG_SIGNATURE);
  if (!isPng && !beginsWith(JPEG_SIGNATURE)) throw refusal('picture-unknown', { file });
  try {
    (isPng ? checkPng : checkJpeg)(file, bytes);
  } catch (error) {
    throw error instanceof InputError ? error : refusal('picture-broken', { file });
  }
  return isPng ? 'png' : 'jpeg';
}
