import { expect, test } from 'vitest';
import { clipboardText, csvText, decimalMarkOf } from '../../src-shared/spreadsheet-text';

const table = {
  columns: ['Time (h)', 'λ₁, per hour'],
  rows: [
    [0.5, 1.2345678901234e-25],
    [-1, null],
  ],
};

test('CSV is marked as UTF-8 and keeps every digit', () => {
  expect(csvText(table, '.')).toBe('\ufeffTime (h),"λ₁, per hour"\r\n0.5,1.2345678901234e-25\r\n-1,\r\n');
});

test('where the decimal mark is a comma, semicolons part the cells', () => {
  expect(csvText(table, decimalMarkOf('pl'))).toBe('\ufeffTime (h);λ₁, per hour\r\n0,5;1,2345678901234e-25\r\n-1;\r\n');
  expect(decimalMarkOf('en')).toBe('.');
});

test.each(['=1+1', '+1', '-x', '@SUM(A1)', ' =1'])('the text %j cannot start a formula', (text) => {
  expect(clipboardText({ columns: [text], rows: [] }, '.')).toBe(`'${text}\r\n`);
});

test('quotes, tabs and line breaks stay within their cell', () => {
  expect(clipboardText({ columns: ['a\tb', 'say "x"', 'c\nd'], rows: [] }, '.')).toBe(
    '"a\tb"\t"say ""x"""\t"c\nd"\r\n',
  );
});
