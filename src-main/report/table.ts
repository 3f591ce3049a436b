import { palettes } from '../../src-shared/charts/palette';
import { noteOf, textOf, type Cell as ResultCell } from '../../src-shared/results/cells';
import { gridFor, type WordedTable } from '../../src-shared/results/worded-table';
import type { Block, Cell } from './blocks';

/** In characters: a column's margins, the longest word that is kept whole, and the longest line that asks for room. */
const [MARGIN, LONGEST_WORD, LONGEST_LINE, PAGE] = [3, 20, 45, 108];
/** A table of more rows than this has no rules between them. */
const DENSE_ROWS = 12;
/** A table of more columns than this is in smaller type. */
const COMPACT_COLUMNS = 5;

function printedCell(cell: ResultCell): Cell {
  if (typeof cell === 'string') return cell;
  const { text, strong, rating, note } = cell;
  if (!strong && !rating && !note) return text();
  const colour = rating && palettes.print.ratings[rating];
  return { text: text(), ...(strong && { strong }), ...(colour && { colour }), ...(note && { note }) };
}

const longest = (texts: string[], parting: RegExp): number =>
  texts.flatMap((text) => text.split(parting)).reduce((most, { length }) => Math.max(most, length), 0);

/** Each column has room for its longest word. What is left of the page goes to those whose lines would break. */
function widthsOf(columns: string[][]): number[] {
  const least = columns.map((texts) => MARGIN + Math.min(LONGEST_WORD, longest(texts, /[ \n]/)));
  const lacking = columns.map(([, ...texts], i) =>
    Math.max(0, MARGIN + Math.min(LONGEST_LINE, longest(texts, /\n/)) - least[i]),
  );
  const sum = (widths: number[]): number => widths.reduce((a, b) => a + b, 0);
  const spare = Math.max(0, PAGE - sum(least));
  const given = Math.min(spare, sum(lacking));
  return least.map(
    (width, i) => width + (lacking[i] && (given * lacking[i]) / sum(lacking)) + (spare - given) / least.length,
  );
}

/** A long, narrow table in up to `most` runs side by side, read down each and then across. */
export function folded(table: WordedTable, most: number): WordedTable {
  const runs = Math.min(most, Math.ceil(table.rows.length / DENSE_ROWS));
  if (runs < 2) return table;
  const length = Math.ceil(table.rows.length / runs);
  const across = <T>(part: (run: number) => T[], gap: T): T[] =>
    Array.from({ length: runs }, (_, run) => (run > 0 ? [gap, ...part(run)] : part(run))).flat();
  return {
    ...table,
    columns: across(() => table.columns, ''),
    rows: Array.from({ length }, (_, row) =>
      across((run) => table.rows.at(run * length + row) ?? table.columns.map(() => ''), ''),
    ),
  };
}

/** A table of results on the page. */
export function wordedTable(table: WordedTable): Block {
  const { columns, rows } = gridFor('reader', table);
  const texts = columns.map(({ title }, i) => [title, ...rows.map((row) => `${textOf(row[i])}\n${noteOf(row[i])}`)]);
  const widths = widthsOf(texts);
  const words = texts.map((column) => longest(column, /[ \n]/));
  const sentences = [table.caption ?? table.title, ...(table.notes ?? [])];
  return {
    type: 'table',
    caption: sentences.map((text) => text.replace(/\.?$/, '.')).join(' '),
    columns: columns.map((column, i) => ({ ...column, width: widths[i] })),
    rows: rows.map((row) => row.map(printedCell)),
    wordsFit: Math.max(...words) <= LONGEST_WORD && words.reduce((sum, word) => sum + MARGIN + word, 0) <= PAGE,
    compact: columns.length > COMPACT_COLUMNS,
    dense: rows.length > DENSE_ROWS && !rows.flat().some(noteOf),
  };
}
