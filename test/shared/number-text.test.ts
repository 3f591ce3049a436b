import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numberFormat } from '../../src-shared/format';
import { ambiguousReading, decimalMarkOf, draftValueOf, readNumber } from '../../src-shared/importing/number-text';

describe('readNumber', () => {
  test.each([
    ['1.43', 1.43],
    ['1,43', 1.43],
    [' +7 ', 7],
    ['.5', 0.5],
    ['5,', 5],
    ['0,089', 0.089],
    ['1.234', 1.234],
    ['1234,567', 1234.567],
    ['1e-7', 1e-7],
    ['1,234E+03', 1234],
    ['1.0D-03', 0.001],
    ['−2,5e−3', -0.0025],
    ['12 000', 12000],
    ['12\u00a0000,5', 12000.5],
    ['1\u202f234,567', 1234.567],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,234,567', 1234567],
    ['-0', 0],
  ])('reads %j as %d', (text, value) => {
    expect(readNumber(text)).toEqual({ kind: 'number', value });
  });

  test.each([
    'abc',
    '-',
    '.',
    '1e',
    'e5',
    '1.2.3',
    '1,2,3',
    '1 2',
    '12 00',
    '1\t200',
    '1 234,567.8',
    '5 mm',
    '95%',
    '0x10',
    'Infinity',
    'NaN',
    '1e999',
    '1e-999',
    '1-2',
    '10⁻⁷',
  ])('does not take %j for a number', (text) => expect(readNumber(text)).toEqual({ kind: 'text' }));

  test('leaves 1,234 open until its neighbours decide it', () => {
    expect(readNumber('1,234')).toEqual({ kind: 'ambiguous', asDecimal: 1.234, asThousands: 1234 });
    expect(readNumber('1,234', ',')).toEqual({ kind: 'number', value: 1.234 });
    expect(readNumber('1,234', '.')).toEqual({ kind: 'number', value: 1234 });
  });

  test('doubts 1.234 only among decimal commas', () => {
    expect(readNumber('1.234', ',').kind).toBe('ambiguous');
    expect(ambiguousReading('1.234')).toMatchObject({ asDecimal: 1.234, asThousands: 1234 });
    expect(ambiguousReading('1.23')).toBeUndefined();
  });

  test('reads back exactly what a field shows', () => {
    const format = numberFormat('en');
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(doubles, (value) => draftValueOf(format.editable(value)) === value),
      { seed: 1, numRuns: 2000 },
    );
  });
});

test('decimalMarkOf needs a proof, and no proof of the other mark', () => {
  expect(decimalMarkOf(['1,234', '0,5'])).toBe(',');
  expect(decimalMarkOf(['1,234', '0.5'])).toBe('.');
  expect(decimalMarkOf(['1,234', '2,000,000'])).toBe('.');
  expect(decimalMarkOf(['1,234', '12', 'size'])).toBeUndefined();
  expect(decimalMarkOf(['0,5', '0.5'])).toBeUndefined();
});

test('a draft keeps what is not a number as it was typed', () => {
  expect(['2,5', '1e', '6,000', ' '].map((text) => draftValueOf(text))).toEqual([2.5, '1e', '6,000', undefined]);
});
