import Papa from 'papaparse';
import type { ReadOptions } from '../../../src-shared/importing/tables';
import { wordsOf } from './aligned-text';
import { isValue } from './cell-text';
import { isBlank, isComment, SAMPLE_ROWS } from './raw-rows';
import { excerpt, type Remarks } from './remarks';
import { lineRows, SEPARATORS, unquoted, type Delimiter } from './text-rows';

export interface SampleLine {
  text: string;
  line: number;
}

const SAMPLE_CHARACTERS = 50_000;
const MIN_SAMPLE_LINES = 30;
const separated = ['tab', 'semicolon', 'bar', 'comma'] as const;

/** The first lines that are neither blank nor comments. */
export function sampleLines(whole: string): SampleLine[] {
  const sample: SampleLine[] = [];
  let characters = 0;
  lineRows(whole, (line) => [line])(([cell], line) => {
    const text = String(cell);
    const cells = [text.trim()];
    if (isBlank(cells) || (isComment(cells) && !/^#\d/.test(text))) return true;
    characters += text.length;
    sample.push({ text, line });
    return sample.length < (characters < SAMPLE_CHARACTERS ? SAMPLE_ROWS : MIN_SAMPLE_LINES);
  });
  return sample;
}

/** Takes Excel's `sep=;` off the first line, and leaves that line empty. */
export function takeDeclaration(text: string): { text: string; declared?: Delimiter } {
  const found = /^"?sep=([\t;|,])"?[\t;|, ]*(?=\n|$)/i.exec(text);
  if (!found) return { text };
  return { text: text.slice(found[0].length), declared: separated.find((name) => SEPARATORS[name] === found[1]) };
}

function split(text: string, delimiter: Delimiter): string[] {
  if (delimiter === 'none') return [unquoted(text)];
  if (delimiter === 'space') return wordsOf(text).map(unquoted);
  const mark = SEPARATORS[delimiter];
  return (text.includes('"') ? Papa.parse<string[]>(text, { delimiter: mark }).data[0] : text.split(mark)).map(
    unquoted,
  );
}

/** How many of the sample's digits lie in values when its lines are cut so. */
function digitsExplained(sample: SampleLine[], delimiter: Delimiter): number {
  let digits = 0;
  for (const { text } of sample) {
    const cells = split(text, delimiter);
    if (cells.length < 2 && delimiter !== 'none') continue;
    for (const cell of cells) if (isValue(cell)) digits += cell.replace(/\D/g, '').length;
  }
  return digits;
}

/** For lines such as `31,12` or `12 500`, which read both as one number and as two. */
function wholeOrCut(sample: SampleLine[], mark: 'comma' | 'space', options: ReadOptions, remarks: Remarks): Delimiter {
  const start = sample.findIndex(({ text }) => split(text, mark).some(isValue) && !/\p{L}{2}/u.test(text));
  const rows = sample.filter(({ text }) => isValue(unquoted(text)));
  const cuts = rows.map(({ text }) => split(text, mark));
  const header = start > 0 ? sample[start - 1].text : '';
  const width = Math.max(...cuts.map((cells) => cells.length));
  const namesEach = split(header, mark).length === width;

  // In "Kc, MPa" the comma is punctuation, as no value has a space after its own.
  if (namesEach && mark === 'comma' && !header.includes(', ')) return mark;
  const isRagged = cuts.some((cells) => cells.length !== width);
  const isPadded = cuts.some((cells) => cells.slice(1).some((cell) => /^0\d/.test(cell)));
  if (isRagged || isPadded || (header && !namesEach)) return 'none';
  const isGrouped = rows.every(({ text }) => /^\D*[1-9]\d{0,2},\d{3}\D*$/.test(text));
  if (mark === 'comma' && (options.decimal === 'comma' || (isGrouped && !header))) return 'none';
  const [{ text, line }] = rows;
  const examples = { none: text.trim(), [mark]: cuts[0].join(' | ') };
  throw remarks.ambiguity('delimiter', { line, text: excerpt([text.trim()]) }, examples);
}

/**
 * The delimiter that makes values of the most digits. Tabs, semicolons and bars are seldom anything else, so they
 * need less proof than commas, and commas less than spaces.
 */
export function detectDelimiter(sample: SampleLine[], options: ReadOptions, remarks: Remarks): Delimiter {
  const candidates = [...separated, 'space'] as const;
  const scores = candidates.map((delimiter) => digitsExplained(sample, delimiter));
  const whole = digitsExplained(sample, 'none');
  const best = Math.max(whole, ...scores);
  const cutsMost = (delimiter: Delimiter): boolean =>
    sample.filter(({ text }) => split(text, delimiter).length > 1).length > 0.8 * sample.length;
  if (best === 0) return separated.find(cutsMost) ?? 'none';

  const isProven = (delimiter: Delimiter, i: number): boolean => {
    if (delimiter === 'space') return scores[i] > best / 2;
    if (delimiter === 'comma') return scores[i] > 0.8 * best || (scores[i] > 0.2 * best && cutsMost(delimiter));
    return scores[i] > best / 2 || (scores[i] > 0 && cutsMost(delimiter));
  };
  const found = candidates.find(isProven) ?? 'none';
  const isInDoubt = (found === 'comma' || found === 'space') && whole > 0.8 * best;
  return isInDoubt ? wholeOrCut(sample, found, options, remarks) : found;
}
