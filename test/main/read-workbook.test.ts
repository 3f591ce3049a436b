import { CFB, utils, write, type BookType, type WorkSheet } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { namesOf, said, tableOf } from './table-reading';

function workbook(sheets: Record<string, WorkSheet>, bookType: BookType = 'xlsx', date1904 = false) {
  const book = { SheetNames: Object.keys(sheets), Sheets: sheets, Workbook: { WBProps: { date1904 } } };
  return write(book, { type: 'buffer', bookType, compression: true }) as Buffer;
}

const flights = () =>
  utils.aoa_to_sheet([
    ['Flights'],
    [],
    ['date', 'length', 'nz'],
    [
      { t: 'n', v: 46377, z: 'dd.mm.yyyy' },
      { t: 'n', v: 0.03125, z: 'h:mm' },
      { t: 'n', v: 4.5, f: '9/2' },
    ],
    [
      { t: 'n', v: 46378.5, z: 'm/d/yy h:mm' },
      { t: 'n', v: 1.25, z: '[h]:mm' },
      { t: 'e', v: 0x07 },
    ],
    [{ t: 'n', v: 46379, z: 'dd.mm.yyyy' }, { t: 'e', v: 0x2a }, '3,25'],
  ]);

/** The same workbook with its sheet's XML rewritten. */
function rewritten(change: (xml: string) => string) {
  const zip = CFB.read(workbook({ Data: flights() }), { type: 'buffer' });
  const part = CFB.find(zip, '/xl/worksheets/sheet1.xml');
  part.content = Buffer.from(change(Buffer.from(part.content).toString()));
  return Buffer.from(CFB.write(zip, { fileType: 'zip', type: 'buffer' }));
}

describe('a workbook', () => {
  it.each(['xlsx', 'biff8'] as const)('gives dates, times, formulas and errors from %s', async (type) => {
    const table = await tableOf(workbook({ Data: flights() }, type));
    expect(namesOf(table)).toEqual(['date', 'length', 'nz']);
    expect(table.rows).toEqual([
      ['2026-12-21', 0.75, 4.5],
      ['2026-12-22T12:00:00', 30, '#DIV/0!'],
      ['2026-12-23', null, 3.25],
    ]);
    expect([table.lines, said(table, 'read-bad-cells')]).toEqual([[4, 5, 6], '5']);
  });

  it('follows the calendar of 1904', async () => {
    expect((await tableOf(workbook({ Data: flights() }, 'xlsx', true))).rows[0][0]).toBe('2030-12-22');
  });

  it('passes over a cover sheet and says so, or reads the sheet chosen', async () => {
    const file = workbook({
      Cover: utils.aoa_to_sheet([['About']]),
      A: flights(),
      B: utils.aoa_to_sheet([['x'], [7]]),
    });
    const table = await tableOf(file);
    expect([table.sheets, table.readAs.sheet]).toEqual([['Cover', 'A', 'B'], 'A']);
    expect(table.messages.map(({ text }) => text).join()).toContain('Cover, B');
    for (const sheet of ['b', '3']) expect((await tableOf(file, { sheet })).rows).toEqual([[7]]);
    await expect(tableOf(file, { sheet: 'C' })).rejects.toThrow('Choose one of: Cover, A, B');
  });

  it('is not held up by the range that it claims', async () => {
    const huge = rewritten((xml) => xml.replace(/dimension ref="[^"]*"/, 'dimension ref="A1:XFD1048576"'));
    expect((await tableOf(huge)).rows).toHaveLength(3);
    const link = '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    await expect(tableOf(rewritten((xml) => xml.replace('</sheetData>', link)))).rejects.toThrow('200 MB');
  });

  it('is refused if a damaged record would keep the parser looping', async () => {
    const file = workbook({ Data: flights() }, 'biff8');
    // The record of the country, 4 bytes long, becomes an ExternSheet with no length and a count past the end.
    Buffer.from('17000000', 'hex').copy(file, file.indexOf(Buffer.from('8c000400', 'hex')));
    await expect(tableOf(file)).rejects.toThrow('cannot be read as a workbook');
  });

  it('is refused if a cell lies in no row', async () => {
    const file = rewritten((xml) => xml.replace('r="C4"', `r="C${'9'.repeat(400)}"`));
    await expect(tableOf(file)).rejects.toThrow('cannot be read as a workbook');
  });

  it('is refused if it is damaged, or would unpack past the limit', async () => {
    const file = workbook({ Data: flights() });
    await expect(tableOf(file.subarray(0, 900))).rejects.toThrow('cannot be read as a workbook');
    file.writeUInt32LE(300 * 2 ** 20, file.indexOf('PK\x01\x02') + 24);
    await expect(tableOf(file)).rejects.toThrow('unpacks to more than 200 MB');
  });
});
