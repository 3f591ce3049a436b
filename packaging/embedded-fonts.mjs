// Finds the OpenType fonts that are compiled into a program, and reads the notices that each carries.
const SIGNATURES = ['OTTO', '\0\x01\0\0'];
const HEADER = 12;
const TABLE_RECORD = 16;
const NAME_RECORD = 12;
const WINDOWS_PLATFORM = 3;
const nameIds = { copyright: 0, name: 4, licence: 13 };

const tagAt = (bytes, at) => bytes.toString('latin1', at, at + 4);

/** Where the `name` table lies, if the record at `at` is one of a font's table directory. */
function nameTable(bytes, at) {
  for (let place = 0; place < 32; place++) {
    const start = at - place * TABLE_RECORD - HEADER;
    if (start < 0 || !SIGNATURES.includes(tagAt(bytes, start))) continue;
    const tables = bytes.readUInt16BE(start + 4);
    const searchRange = TABLE_RECORD * 2 ** Math.floor(Math.log2(tables));
    if (place < tables && bytes.readUInt16BE(start + 6) === searchRange) return start + bytes.readUInt32BE(at + 8);
  }
}

function readName(bytes, table, id) {
  const strings = table + bytes.readUInt16BE(table + 4);
  for (let i = 0; i < bytes.readUInt16BE(table + 2); i++) {
    const [platform, , , nameId, length, offset] = [0, 2, 4, 6, 8, 10].map((field) =>
      bytes.readUInt16BE(table + 6 + i * NAME_RECORD + field),
    );
    if (platform !== WINDOWS_PLATFORM || nameId !== id) continue;
    const text = Buffer.from(bytes.subarray(strings + offset, strings + offset + length));
    return text.swap16().toString('utf16le').trim();
  }
}

/** Each font's `name`, `copyright` and, if it states one, `licence`. */
export function embeddedFonts(bytes) {
  const fonts = [];
  for (let at = bytes.indexOf('name'); at >= 0; at = bytes.indexOf('name', at + 1)) {
    const table = nameTable(bytes, at);
    if (table === undefined) continue;
    fonts.push(Object.fromEntries(Object.entries(nameIds).map(([key, id]) => [key, readName(bytes, table, id)])));
  }
  return fonts;
}
