import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src-engine/messages/message';
import { readTable } from '../../src-main/import/table/read-table';
import { namesOf, questionOf, said, tableOf } from './table-reading';

const CLEAN = 'id,Kc\n1,31.5\n2,-4.25\n3,1200\n';
const ROWS = [
  [1, 31.5],
  [2, -4.25],
  [3, 1200],
];

describe('a file as people save it reads like a clean one', () => {
  it.each<[string, string | Buffer]>([
    ['clean', CLEAN],
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16 LE', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['UTF-16 BE with no mark', iconv.encode(CLEAN, 'utf-16be')],
    ['mixed line ends', 'id,Kc\r1,31.5\r\n2,-4.25\r\r\n3,1200\x1a'],
    ['semicolons and decimal commas', 'id;Kc\n1;31,5\n2;−4,25\n3;1\u00a0200\n'],
    ['points for thousands', 'id;Kc\n1;31,5\n2;-4,25\n3;1.200,00\n'],
    ['commas for thousands', 'id,Kc\n1,31.5\n2,-4.25\n3,"1,200"\n'],
    ['a sep= line', 'sep=;\nid;Kc\n1;31,5\n2;-4,25\n3;1200'],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['quotes and spaces', '"id", "Kc"\n"1", "31.5"\n"2", "-4.25"\n"3", "1200"'],
    ['Markdown', '| id | Kc |\n|---|---|\n| 1 | 31.5 |\n| 2 | -4.25 |\n| 3 | 1200 |'],
    ['Fortran', ' id   Kc\n  1  3.15D+01\n  2 -4.25d0\n  3  1.2D+03\n END OF RUN'],
    ['aligned with spaced thousands', 'id     Kc\n 1   31,5\n 2  -4,25\n 3  1 200\n'],
    ['a commented header', '# run 7\n# id Kc\n1 31.5\n2 -4.25 # odd\n3 1200\n# done'],
    ['a half-commented preamble', '# law {\n  a: 0.25,\n  b: 1.1,\n}\n id Kc\n 1 31.5\n 2 -4.25\n 3 1200'],
    ['titles and pairs', `Tests, 2024\nOperator,AB\nTemperature,20\n\n${CLEAN}`],
    ['a quoted title', `"Alloy B" tests\n# 5,"inch\n${CLEAN}`],
    ['empty rows and columns', ';;;;\n;id;;Kc;\n;1;;31,5;\n;;;;\n;2;;-4,25;\n\n;3;;1200;\n'],
    ['a repeated header', 'id,Kc\n-,MPa\n1,31.5\nID,KC\n-,MPa\n2,-4.25\n3,1200'],
    ['a row of dashes for units', CLEAN.replace('\n', '\n-,-\n')],
    ['a footer', `${CLEAN}Total,1227.25\nMean,409\nSource: the lab,\n`],
    ['units in the cells', 'id,Kc\n1,31.5 MPa\n2,-4.25 MPa\n3,1200 MPa'],
  ])('%s', async (_, content) => {
    const table = await tableOf(content);
    expect([namesOf(table), table.rows]).toEqual([['id', 'Kc'], ROWS]);
  });

  it.each([
    ['windows-1250', 'Przeciążenie'],
    ['windows-1250', 'Długość'],
    ['windows-1252', 'Größe mm³'],
  ])('%s: %s', async (encoding, name) => {
    const table = await tableOf(iconv.encode(`${name};b\n1;2`, encoding));
    expect([namesOf(table)[0], table.readAs.encoding]).toEqual([name, encoding]);
  });

  it.each([
    ['0\n0,75\n1\n', 'Column 1', [0, 0.75, 1]],
    ['4,06\n3,12\n', 'Column 1', [4.06, 3.12]],
    ['Kc\n31,12\n34,5\n', 'Kc', [31.12, 34.5]],
    ['Peak stress\n12 000\n950\n', 'Peak stress', [12000, 950]],
    ['x\n1.234\nNA\n2.345\n', 'x', [1.234, null, 2.345]],
  ])('one column: %j', async (text, name, values) => {
    const table = await tableOf(text);
    expect([namesOf(table), table.rows.flat()]).toEqual([[name], values]);
  });
});

describe('cells and names', () => {
  it('reads durations as hours, dates as ISO text, and NA as missing', async () => {
    const table = await tableOf('d;t [h:mm];x\n21.12.2026;0:45;na\n1.2.2024;1:02:30;\n2024-03-04;26:00;5');
    expect(table.rows).toEqual([
      ['2026-12-21', 0.75, null],
      ['2024-02-01', 3750 / 3600, null],
      ['2024-03-04', 26, 5],
    ]);
    expect(table.columns).toMatchObject([{ type: 'date' }, { type: 'duration', unit: 'h:mm' }, { missing: 2 }]);
  });

  it('numbers repeated and absent names, and takes units from their row', async () => {
    const table = await tableOf('a,A,,a (2)\n[mm],in,-,h\n1,2,3,4');
    expect(namesOf(table)).toEqual(['a', 'A (3)', 'Column 3', 'a (2)']);
    expect(table.columns.map(({ unit }) => unit)).toEqual(['mm', 'in', undefined, 'h']);
  });

  it('keeps a bad cell as text in its row, wherever that is', async () => {
    const table = await tableOf('n,x\nA,3.l\nB,2\nC,oops\nD,4\nE,5\nF,6\nG,#DIV/0!');
    expect(table.rows.map((row) => row[1])).toEqual(['3.l', 2, 'oops', 4, 5, 6, '#DIV/0!']);
    expect(said(table, 'read-bad-cells')).toBe('2, 4, 8');
    expect((await tableOf('x\n#REF!\n1\n2\n3\noops')).rows.flat()).toEqual(['#REF!', 1, 2, 3, 'oops']);
  });

  it('takes 30:00 for minutes where the header says so', async () => {
    expect((await tableOf('t (mm:ss)\n30:00\n1:30:00')).rows.flat()).toEqual([0.5, 1.5]);
  });

  it('does not take a bare number among durations for hours', async () => {
    expect((await tableOf('t\n0:30\n45\n1:00')).rows.flat()).toEqual([0.5, '45', 1]);
  });

  it('puts the cells of a short aligned row under their own columns', async () => {
    expect((await tableOf('a    b    c\n1  2.5  3.5\n2       4.5\n3  1.5  5.5')).rows[1]).toEqual([2, null, 4.5]);
  });

  it('tells labels such as #1 from comments', async () => {
    expect((await tableOf('specimen,Kc\n#1,31.5\n#2,33.5')).rows).toHaveLength(2);
  });

  it('warns of a comment that may be a row of data, wherever it is', async () => {
    const table = await tableOf('id,Kc\n*A1,31.5\nA2,32.5\n# checked\n* A3,33.5\nA4,34.5');
    expect(table.messages).toMatchObject([
      { level: 'warning', code: 'skipped-marked-rows', values: { lines: '2, 5' } },
      { level: 'info', code: 'skipped-comments', values: { lines: '4' } },
    ]);
  });

  it('warns where the first value of a lone column may have been taken for its name', async () => {
    expect((await tableOf('size\nabout 0.5\n1.5\n2.5')).messages).toContainEqual(
      expect.objectContaining({ level: 'warning', code: 'read-numeric-header' }),
    );
    expect((await tableOf('Test 4\n1.5\n2.5')).messages).toEqual([]);
  });

  it('accounts for every line', async () => {
    const table = await tableOf('Title\na,b\n1,"two\nlines"\n\n# note\n2,x\na,b\n3,y\nThe end');
    expect(table.lines).toEqual([3, 7, 9]);
    const kinds = ['preamble', 'empty', 'comments', 'headers', 'text'];
    expect(kinds.map((kind) => said(table, `skipped-${kind}`))).toEqual(['1', '5', '6', '8', '10']);
  });

  it('takes the header’s line as given', async () => {
    expect(namesOf(await tableOf('x\n2020,2021\n1.5,2', { header: 2 }))).toEqual(['2020', '2021']);
    expect((await tableOf(CLEAN, { header: 0 })).rows[0]).toEqual(['id', 'Kc']);
  });
});

describe('an ambiguous file', () => {
  it.each<[string, string | Buffer, unknown[]]>([
    ['decimal', 'x\n1,234\n', [1234, 1.234]],
    ['decimal', '1,234\n2,345\n', [1234, 1.234]],
    ['decimal', 'a;b\n1.234;0,5\n', [1.234, 1234]],
    ['dates', 'd,x\n01/02/2024,1\n', ['2024-02-01', '2024-01-02']],
    ['delimiter', '31,12\n34,56\n', [31.12, 31]],
    ['encoding', iconv.encode('a;b\npęk;1', 'windows-1250'), ['pęk', 'pêk']],
  ])('asks for the %s, and each answer settles it', async (option, content, firstCells) => {
    const question = await questionOf(content);
    expect(question.option).toBe(option);
    expect(question.cause.text).toMatch(/line \d/);
    const tables = await Promise.all(question.choices.map(({ value }) => tableOf(content, { [option]: value })));
    expect(tables.map(({ rows }) => rows[0][0])).toEqual(firstCells);
  });

  it('is settled by its own other cells', async () => {
    expect((await tableOf('a;b\n1,234;0,5')).rows).toEqual([[1.234, 0.5]]);
    expect((await tableOf('d,x\n01/02/2024,1\n01/13/2024,2')).rows[0][0]).toBe('2024-01-02');
  });
});

describe('a bad file', () => {
  it.each<[string | Buffer, RegExp]>([
    ['', /is empty/],
    ['a,b\n', /no rows/],
    ['a,b\n1,2.5\n2,3,5\n3,4.5', /line 3: there are 3 cells/],
    ['a,b\n1,2\n2,"3\n4,5', /line 3: a cell opens/],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1]), /neither a text table/],
    ['<html><table>', /neither a text table/],
  ])('is refused: %j', async (content, text) => {
    await expect(tableOf(content)).rejects.toThrow(text);
  });

  it('is refused past each limit', async () => {
    await expect(tableOf('1\n'.repeat(2_100_000))).rejects.toThrow('2,000,000 rows');
    await expect(tableOf('1,'.repeat(600_000))).rejects.toThrow('line 1: this is too long');
    await expect(tableOf(Buffer.allocUnsafe(200 * 2 ** 20 + 1))).rejects.toThrow('200 MB');
  });

  it('gives a sound table, a question or a clear error, whatever it holds', async () => {
    const pieces = '1|0.5|1,234|1.234|-|1e999|0:43|1/2/2024|NA|a|mm|Total|#|"|,|,|;|\t| |  |\n|\n|\n|\r|\xea|sep=';
    const texts = fc.array(fc.constantFrom(...pieces.split('|')), { maxLength: 60, size: 'max' });
    const files = fc.oneof(
      { weight: 9, arbitrary: texts.map((parts) => Buffer.from(parts.join(''), 'latin1')) },
      { weight: 1, arbitrary: fc.uint8Array() },
    );
    const property = fc.asyncProperty(
      files,
      fc.option(fc.nat(3), { nil: undefined, freq: 2 }),
      async (bytes, header) => {
        const reading = await readTable(bytes, 'f', { header }).catch((error: unknown) => {
          expect(error).toBeInstanceOf(InputError);
        });
        if (!reading || 'question' in reading) return;
        const { columns, rows, lines } = reading.table;
        expect(new Set(namesOf(reading.table)).size).toBe(columns.length);
        expect(lines).toHaveLength(rows.length);
        expect(rows.every(({ length }) => length === columns.length)).toBe(true);
        expect(rows.flat().every((cell) => cell === null || typeof cell === 'string' || Number.isFinite(cell))).toBe(
          true,
        );
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 3000 });
  });
});
