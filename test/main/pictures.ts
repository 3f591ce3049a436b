import { encode } from 'jpeg-js';
import { PNG } from 'pngjs';

function pattern(width: number, height: number) {
  const data = Buffer.alloc(4 * width * height);
  for (let i = 0; i < width * height; i++) data.set([i % width, Math.floor(i / width), 160, 255], 4 * i);
  return { width, height, data };
}

export const png = (width = 240, height = 120) => PNG.sync.write(Object.assign(new PNG(), pattern(width, height)));
export const jpeg = (width = 240, height = 160) => encode(pattern(width, height), 80).data;
