import { describe, expect, test } from 'vitest';
import { readPaste } from '../../src-renderer/components/fields/table/pasted-text';
import { placeBlock, rowsOf, settleAmbiguous, tableOf } from '../../src-renderer/components/fields/table/rows';

const read = (text: string, columns = 2) => readPaste(text, columns, 100);
const rowsIn = (text: string, columns = 2) => {
  const block = read(text, columns);
  return typeof block === 'string' ? block : JSON.stringify(block.rows);
};

describe('readPaste', () => {
  test.each([
    ['Excel', '0\t0.5\r\n1000\t1.25\r\n'],
    ['Polish Excel', 'Czas [h]\ta [mm]\r\n0\t0,5\r\n1\u00a0000\t1,25\r\n'],
    ['Excel with empty rows and columns', '\t0\t0.5\t\n\t\t\t\n\t1000\t1.25\t\n'],
    ['semicolons', '\ufefft;a\n0;0,5\n\n1000;1,25'],
    ['quoted cells', '"0";"0,5"\n"1000";"1,25"'],
    ['commas', 'time,size\n0,0.5\n1000,1.25'],
    ['commas and spaces', '0, 0.5\n1000, 1.25'],
    ['spaces and decimal commas', '0 0,5\n1000 1,25'],
    ['a Fortran listing', ' CRACK GROWTH\n   HOURS      SIZE\n  0.0D+00   5.0D-01\n  1.0D+03   1.25D+00\n'],
    ['a title with a number in it', 'Location 4\nhours size\n0 0.5\n1000 1.25'],
    ['grouped thousands', '0\t0.5\n1,000\t1.25'],
  ])('reads %s', (_, text) => expect(rowsIn(text)).toBe('[[0,0.5],[1000,1.25]]'));

  test('names the heading that it skips', () => {
    expect(read('Time\tSize [in]\n0\t1')).toMatchObject({ header: 'Time Size [in]' });
  });

  test('keeps a mistyped or empty cell in its place, in the first row too', () => {
    expect(rowsIn('O\t0.5\n10\t\n20\t1..2')).toBe('[["O",0.5],[10,null],[20,"1..2"]]');
    expect(rowsIn('O 0.5\n10 1\n20 2')).toBe('[["O",0.5],[10,1],[20,2]]');
  });

  test('lets the rest of the paste decide 1,234, and says so', () => {
    expect(read('0\t0,5\n10\t1,234')).toMatchObject({ decided: { text: '1,234', value: 1.234 } });
    expect(read('0\t0.5\n1,234\t2')).toMatchObject({ decided: { text: '1,234', value: 1234 } });
  });

  test('leaves 1,234 as text where nothing decides it', () => {
    expect(rowsIn('0\t1\n1,234\t2')).toBe('[[0,1],["1,234",2]]');
    expect(rowsIn('0,5\t0.5\n1,234\t2')).toBe('[[0.5,0.5],["1,234",2]]');
    expect(rowsIn('0\t0,5\n1.234\t2')).toBe('[[0,0.5],["1.234",2]]');
  });

  test('does not split one column at its decimal commas or spaced thousands', () => {
    expect(rowsIn('0,5\n1,25')).toBe('[[0.5],[1.25]]');
    expect(rowsIn('500\n1 000\n1 500')).toBe('[[500],[1000],[1500]]');
  });

  test('turns a row into the column of a list', () => {
    expect(rowsIn('100\t200\t300', 1)).toBe('[[100],[200],[300]]');
  });

  test.each([
    ['', 'nothing'],
    ['Time\tSize', 'nothing'],
    ['1\t2\t3', 'tooWide'],
    ['500 0,5\n1 000 0,7', 'tooWide'],
    ['1 100\n2 200', 'unclearColumns'],
    ['1\t2\n'.repeat(500), 'tooLong'],
  ])('refuses paste %#', (text, refusal) => expect(read(text)).toBe(refusal));
});

describe('placeBlock', () => {
  const old = [1, 2, 3, 4].map((n) => [n, 10 * n]);
  const block = [7, 8].map((n) => [n, n]);

  test('replaces the table from its first row, and can keep the rest instead', () => {
    expect(placeBlock(old, block, { row: 0, col: 1 }, 2)).toEqual({
      rows: block,
      below: { count: 2, dropped: true, otherwise: [...block, old[2], old[3]] },
    });
  });

  test('tells of the old rows below one pasted column', () => {
    const { rows, below } = placeBlock(old, [[7], [8]], { row: 0, col: 1 }, 2);
    expect(rows).toEqual([[1, 7], [2, 8], old[2], old[3]]);
    expect(below).toMatchObject({ count: 2, dropped: false });
  });

  test('grows the table', () => {
    expect(placeBlock(old, block, { row: 3, col: 0 }, 2)).toEqual({ rows: [...old.slice(0, 3), ...block] });
  });

  test('changes only its own row for a single one', () => {
    expect(placeBlock(old, [[7, 7]], { row: 0, col: 0 }, 2)).toEqual({ rows: [[7, 7], ...old.slice(1)] });
  });
});

test('a draft holds no empty row at the end, and no empty table', () => {
  const empty = [null, null];
  expect(tableOf([empty, [0, null], empty], 2)).toEqual([empty, [0, null]]);
  expect(tableOf([empty], 2)).toBeUndefined();
  expect(tableOf(rowsOf([5, 'x', null], 1), 1)).toEqual([5, 'x']);
});

test('ambiguous cells are settled together, and no others', () => {
  expect(settleAmbiguous([['1,234', 'x', 0, null]], 'asThousands')).toEqual([[1234, 'x', 0, null]]);
});
