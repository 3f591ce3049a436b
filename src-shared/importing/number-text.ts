export type DecimalMark = '.' | ',';

/** What a text says. One such as `1,234` is `ambiguous`: its mark may be the decimal one, or may group thousands. */
export type Reading =
  | { kind: 'number'; value: number }
  | { kind: 'ambiguous'; asDecimal: number; asThousands: number }
  | { kind: 'empty' }
  | { kind: 'text' };

/** Fortran writes its exponent with a D. */
const NUMBER = /^([+-]?)([\d., ]+)(?:[ed]([+-]?\d+))?$/i;
const MAX_LENGTH = 400;

const UNGROUPED = { '.': /^(\d*)(?:\.(\d*))?$/, ',': /^(\d*)(?:,(\d*))?$/ };
const GROUPED = {
  '.': /^([1-9]\d{0,2}(?:(?: \d{3})+|(?:,\d{3})+))(?:\.(\d*))?$/,
  ',': /^([1-9]\d{0,2}(?:(?: \d{3})+|(?:\.\d{3})+))(?:,(\d*))?$/,
};

/** The text's value if `mark` is its decimal mark. */
function valueWith(mark: DecimalMark, text: string): number | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const plain = text
    .trim()
    .replace(/[−–]/g, '-')
    .replace(/[\u00a0\u2009\u202f]/g, ' ');
  const [, sign, digits = '', exponent = ''] = NUMBER.exec(plain) ?? [];
  const parts = UNGROUPED[mark].exec(digits) ?? (exponent ? null : GROUPED[mark].exec(digits));
  if (!parts || !/\d/.test(digits)) return undefined;
  const [, whole, fraction = ''] = parts;
  const value = Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}e${exponent || '0'}`);
  const underflows = value === 0 && /[1-9]/.test(digits);
  return Number.isFinite(value) && !underflows ? value + 0 : undefined;
}

/**
 * Reads a number as people and programs write it: `1,43`, `1e-7`, `1.0D-03`, `12 000`, `−5`.
 *
 * `mark` is the decimal mark of the text's neighbours, where they show one. It settles `1,234`. A point is taken as
 * the decimal mark except among decimal commas, where `1.234` is the ambiguous one.
 */
export function readNumber(text: string, mark?: DecimalMark): Reading {
  if (text.trim() === '') return { kind: 'empty' };
  const [withPoint, withComma] = [valueWith('.', text), valueWith(',', text)];
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) {
    const value = withPoint ?? withComma;
    return value === undefined ? { kind: 'text' } : { kind: 'number', value };
  }
  if (text.includes('.')) {
    if (mark === ',') return { kind: 'ambiguous', asDecimal: withPoint, asThousands: withComma };
    return { kind: 'number', value: withPoint };
  }
  if (mark === undefined) return { kind: 'ambiguous', asDecimal: withComma, asThousands: withPoint };
  return { kind: 'number', value: mark === '.' ? withPoint : withComma };
}

/** The two values of a text whose mark may be either the decimal one or that of thousands. */
export function ambiguousReading(text: string): Extract<Reading, { kind: 'ambiguous' }> | undefined {
  return [readNumber(text), readNumber(text, ',')].find((reading) => reading.kind === 'ambiguous');
}

/** The decimal mark that the texts prove, if they agree on one. `0,5` proves its mark; `1,234` proves nothing. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  const proven = new Set<DecimalMark>();
  for (const text of texts) {
    const marks = (['.', ','] as const).filter((mark) => valueWith(mark, text) !== undefined);
    if (marks.length === 1) proven.add(marks[0]);
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** What a draft keeps of a text: its number, or else the text as typed, or nothing where it is blank. */
export function draftValueOf(text: string, mark?: DecimalMark): number | string | undefined {
  const reading = readNumber(text, mark);
  if (reading.kind === 'empty') return undefined;
  return reading.kind === 'number' ? reading.value : text;
}
