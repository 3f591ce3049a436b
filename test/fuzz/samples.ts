import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write, type BookType } from '@e965/xlsx';
import { exampleFits } from '../../src-main/example/fits';
import { exampleStudies } from '../../src-main/example/studies/all';
import { records } from '../engine/fits';
import { jpeg, png } from '../main/pictures';
import { bracket } from '../main/scratch';

export const tableTexts = [
  'hours,size [mm]\n0,0.5\n1000,1.25\n2000,"3.5"\n3000,\n',
  'Próba 4\r\n\r\nData;Czas lotu;n_z\r\n;h;g\r\n21.12.2024;0:45;4,5\r\n22.12.2024;1:10;1 003,25\r\nRazem;1:55;\r\n',
  ' CRACK GROWTH\n   HOURS      SIZE\n  -------   -------\n  0.0D+00   5.0D-01\n  1.0D+03   1.25D+00\n',
  'tail\tdate\thours\nEX-01\t2024-01-31 10:00\t4450\n"EX ""2"""\t2024-02-01 11:30\t3700.5\n',
  '0\t0,5\r\n1\u00a0000\t1,25\r\n',
  '1.5\n2.5\n4\n',
];

export const numberTexts = ['1,43', '1e-7', '1.0D-03', '12 000', '−5', '1,234.5', '.5', '36.7'];

export function workbook(bookType: BookType) {
  const sheet = utils.aoa_to_sheet([
    ['Flights'],
    ['date', 'length', 'nz'],
    [
      { t: 'n', v: 46377, z: 'dd.mm.yyyy' },
      { t: 'n', v: 0.03125, z: '[h]:mm' },
      { t: 'n', v: 4.5, f: '9/2' },
    ],
    [{ t: 'n', v: 46379, z: 'dd.mm.yyyy' }, { t: 'e', v: 0x2a }, '3,25'],
  ]);
  sheet['!merges'] = [utils.decode_range('A1:C1')];
  sheet.A1.l = { Target: '#Data!A2' };
  return write(
    { SheetNames: ['Data'], Sheets: { Data: sheet } },
    { type: 'buffer', bookType, bookSST: true },
  ) as Buffer;
}

export const pictures = { png: png(24, 12), jpeg: jpeg(24, 16) };

const caseFixture = (name: string) =>
  JSON.parse(readFileSync(join(import.meta.dirname, '../fixtures/cases', `${name}.json`), 'utf8'));

const shortened = (fit) => ({ ...fit, data: { ...fit.data, rows: fit.data.rows.slice(0, 60) } });

/** A valid case of each kind that a project stores. */
export const cases: object[] = [
  bracket(),
  bracket({ method: 'astrass' }),
  bracket({ method: 'conditional', initialFlaw: { type: 'lognormal', mu: -2, sigma: 0.6 }, criticalSize: 20 }),
  bracket({
    initialFlaw: {
      type: 'table',
      points: [
        [0.01, 0.1],
        [0.2, 0.9],
        [1, 1],
      ],
    },
    growthScatter: 0.15,
  }),
  bracket({ plan: caseFixture('plan').plan }),
  caseFixture('longeron-inspected'),
  ...exampleFits().map(shortened),
  { kind: 'fit', model: 'weibull', column: 'size', data: records({ size: [0.02, 0.05, 0.07, 0.11, 0.2] }) },
  caseFixture('tail-numbers'),
  ...exampleStudies,
];

export const illustratedCase = bracket({
  picture: {
    name: 'bracket.png',
    type: 'png',
    hash: createHash('sha256').update(pictures.png).digest('hex'),
    data: pictures.png.toString('base64'),
  },
});
