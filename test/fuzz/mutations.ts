import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { CFB } from '@e965/xlsx';
import { seeded } from '../engine/random';

const TOKENS = [
  ...[
    '',
    ' ',
    ',',
    ';',
    '\t',
    '|',
    '"',
    "'",
    '.',
    '-',
    '+',
    '−',
    ':',
    '#',
    '%',
    '/',
    '\\',
    '[',
    ']',
    '{',
    '}',
    '(',
    ')',
  ],
  ...['\n', '\r', '\r\n', '\0', '\u00a0', '\ufeff', '\u202e', '\u2028', 'ż', '😀', 'e', 'D', 'sep=', '__proto__'],
  ...['0', '-0', '1,234', '1.234', '1 000', '1e308', '1e309', '5e-324', '1e-400', '4294967295', 'NaN', 'Infinity'],
  ...['31.02.2024', '01/02/2024', '0000-00-00', '25:61', '9'.repeat(400), 'null', '#N/A', 'XFD1048576'],
];
const EXTREMES = [0, -0, -1, 1, 5e-324, 1e-300, 1e-12, 1e-6, 1 - 2 ** -53, 700, 1e6, 1e12, -1e12, 1e308, -1e308];
const STRANGERS = [null, true, '', 'x', 'ż'.repeat(200), 'x'.repeat(201), [], [[]], {}, { datasetId: 'x' }, 0.5];
const FIELDS = ['__proto__', 'constructor', 'source', 'picture', 'rows', 'table', 'datasetId', 'name', 'section'];

/** Every place in a JSON value that holds another, as its holder and its key. */
function placesIn(value): [holder: object, key: string][] {
  if (!value || typeof value !== 'object') return [];
  // A long table must not crowd out the fields beside it.
  const keys = Object.keys(value).filter((_, i, all) => !Array.isArray(value) || i < 2 || i === all.length - 1);
  return keys.flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

/** Seeded ways to spoil a valid sample. */
export function mutations(seed: number) {
  const { uniform } = seeded(seed);
  const below = (limit: number) => Math.floor(uniform() * limit);
  const pick = <T>(choices: readonly T[]) => choices[below(choices.length)];
  const repeatedly = <T>(start: T, step: (value: T) => T) => {
    let value = step(start);
    while (uniform() < 0.45) value = step(value);
    return value;
  };

  const bytes = (sample: Buffer) =>
    repeatedly(sample, (old) => {
      // Headers hold the sizes, so the start is hit more often.
      const at = below(pick([old.length, old.length, Math.min(old.length, 200)]));
      const put = (part: Uint8Array, replaced: number) =>
        Buffer.concat([old.subarray(0, at), part, old.subarray(at + replaced)]);
      return pick([
        () => put(Buffer.of(old[at] ^ (1 << below(8))), 1),
        () => put(Buffer.of(below(256)), 1),
        () => put(Buffer.alloc(4, pick([0, 0x7f, 0xff])), 4),
        () => put(Buffer.alloc(0), 1 + below(20)),
        () => put(old.subarray(below(old.length)).subarray(0, below(100)), 0),
        () => old.subarray(0, at),
      ])();
    });

  /** Works on whole words, numbers and marks. */
  const text = (sample: string) =>
    repeatedly(sample, (old) => {
      const parts: string[] = old.match(/[\p{L}\d]+|[^]/gu) ?? [''];
      const at = below(parts.length);
      parts[at] = pick([
        () => pick(TOKENS),
        () => pick(TOKENS) + parts[at],
        () => pick(parts),
        () => '',
        () => (parts[at] + pick(TOKENS)).slice(0, 10).repeat(pick([2, 3, 30, 3000])),
      ])();
      return parts.join('');
    });

  /** Keeps the JSON well formed. */
  const structure = (sample: object) =>
    repeatedly(structuredClone(sample), (draft) => {
      const places = placesIn(draft);
      if (places.length === 0) return draft;
      const [holder, key] = pick(places);
      const [other, otherKey] = pick(places);
      const field = Array.isArray(holder) ? holder.length : pick(FIELDS);
      const value = structuredClone(pick([pick(STRANGERS), pick(EXTREMES), other[otherKey]]));
      pick([
        () => (holder[key] = value),
        () => (holder[key] = value),
        () => (Array.isArray(holder) ? holder.splice(Number(key), 1) : Reflect.deleteProperty(holder, key)),
        () => Object.defineProperty(holder, field, { value, enumerable: true, writable: true, configurable: true }),
      ])();
      return draft;
    });

  /** Changes only numbers, so that many a case stays valid. */
  const numbers = (sample: object) =>
    repeatedly(structuredClone(sample), (draft) => {
      const [holder, key] = pick(placesIn(draft).filter(([holder, key]) => typeof holder[key] === 'number'));
      const scaled = holder[key] * 10 ** pick([-9, -3, 3, 9]);
      holder[key] = uniform() < 0.3 && Number.isFinite(scaled) ? scaled : pick(EXTREMES);
      return draft;
    });

  /** Spoils the XML of one part of an XLSX file, and packs it again. */
  const workbookPart = (sample: Buffer) => {
    const zip = CFB.read(sample, { type: 'buffer' });
    const name = pick(['worksheets/sheet1', 'worksheets/sheet1', 'workbook', 'styles', 'sharedStrings']);
    const part = CFB.find(zip, `/xl/${name}.xml`);
    const xml = Buffer.from(part.content).toString();
    const values = [...xml.matchAll(/(?<==")[^"]*|(?<=>)[^<]+/g)];
    const { index, 0: old } = pick(values);
    const revalued = xml.slice(0, index) + pick([pick(TOKENS), pick(values)[0]]) + xml.slice(index + old.length);
    part.content = Buffer.from(uniform() < 0.7 ? revalued : text(xml));
    return Buffer.from(CFB.write(zip, { fileType: 'zip', type: 'buffer' }));
  };

  /** Spoils the header or the pixels of a PNG file, and gives every chunk a true checksum. */
  const pngChunk = (sample: Buffer) => {
    const spoilt = pick(['IHDR', 'IDAT']);
    const parts = [sample.subarray(0, 8)];
    for (let at = 8; at < sample.length; at += 12 + sample.readUInt32BE(at)) {
      const type = sample.toString('latin1', at + 4, at + 8);
      let data = sample.subarray(at + 8, at + 8 + sample.readUInt32BE(at));
      if (type === spoilt) data = type === 'IDAT' ? deflateSync(bytes(inflateSync(data))) : bytes(data);
      const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
      chunk.writeUInt32BE(data.length);
      chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
      parts.push(chunk);
    }
    return Buffer.concat(parts);
  };

  return { pick, bytes, text, structure, numbers, workbookPart, pngChunk };
}
export type Mutations = ReturnType<typeof mutations>;
