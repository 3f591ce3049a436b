import { isMissing, isValue, startsAsNumber } from './cell-text';
import { commonest, isComment } from './raw-rows';

const WORD = /"[^"]*"|\S+/g;
/** Words with single spaces between them, as in "Crack length" or "12 000". */
const PHRASE = /\S+(?: \S+)*/g;
/** A word with the unit that follows it, as in "a (mm)". */
const NAME = /\S+(?: [[(][^\])]{0,40}[\])])?/g;

export const wordsOf = (line: string): string[] => line.match(WORD) ?? [];

/** Each word of a short row under the word of a full row that it lines up with, if every one does. */
function placed(line: string, full: string): string[] | undefined {
  const above = [...full.matchAll(WORD)];
  const cells = above.map(() => '');
  let column = 0;
  for (const { 0: word, index } of line.matchAll(WORD)) {
    while (column < above.length && above[column].index + above[column][0].length <= index) column++;
    if (column === above.length || above[column].index >= index + word.length) return undefined;
    cells[column++] = word;
  }
  return cells;
}

/** The way of cutting that gives the most rows of the sample one width, and such a row. */
function typicalCut(sample: string[]): { pattern: RegExp; width: number; line: string } {
  const lines = sample.filter((line) => wordsOf(line).some(isValue));
  const [byWord, byPhrase] = [WORD, PHRASE].map((pattern) => {
    const rows = lines.map((line) => ({ line, cells: line.match(pattern) ?? [] }));
    const typical = commonest(
      rows,
      ({ cells }) => cells.length,
      ({ cells }) => cells.filter(isValue).length ** 2,
    );
    const width = typical?.cells.length ?? wordsOf(sample.at(0) ?? '').length;
    // A phrase such as "1.5 2.5" is two cells that happen to be close.
    const isSound = (cell: string): boolean => isValue(cell) || !wordsOf(cell).every(isValue);
    const count = rows.filter(({ cells }) => cells.length === width && cells.every(isSound)).length;
    return { pattern, width, line: typical?.line ?? '', count };
  });
  return byPhrase.width > 1 && byPhrase.count > byWord.count ? byPhrase : byWord;
}

/** Cuts lines of columns that are set apart by spaces. A line of prose is left whole. */
export function alignedSplitter(sample: string[]): (line: string) => string[] {
  const { pattern, width, line: full } = typicalCut(sample);
  const cut = (line: string): string[] | undefined => {
    for (const way of [pattern, PHRASE, NAME]) {
      const cells = line.match(way);
      if (cells?.length === width) return cells;
    }
    return undefined;
  };
  return (written) => {
    const text = written.trim();
    if (isComment([text])) {
      const [first, ...rest] = cut(text.replace(/^\W+/, '')) ?? [text];
      return rest.length > 0 ? [`${text.slice(0, text.indexOf(first))}${first}`, ...rest] : [text];
    }
    const remark = written.search(/\s#\s/);
    const line = remark < 0 ? written : written.slice(0, remark);
    const cells = cut(line);
    if (cells) return cells;
    const words = wordsOf(line);
    const isRow = words.length === 0 || startsAsNumber(words[0]) || isMissing(words[0]);
    if (!isRow && (words.length < 2 || !words.slice(1).every(startsAsNumber))) {
      return (words.some((word) => /^[[(]/.test(word)) && placed(line, full)) || [text];
    }
    return (words.length < width && placed(line, full)) || words;
  };
}
