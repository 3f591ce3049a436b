import type { Point } from '../../src-engine/input/fields';
import { thinned } from '../../src-engine/numerics/grid';
import type { Wording } from '../../src-shared/translation';
import { note, optional, type Block } from './blocks';

/** Few enough for a page, so that a column is read to its foot before the next begins. */
const MOST_ROWS = 50;
const LEAST_ROWS = 5;
/** The figures that fit across the page, and those that the padding of a cell takes. */
const PAGE_FIGURES = 98;
const PADDING_FIGURES = 2;
const MOST_PAIRS = 4;
/** Ten pages. */
const MOST_POINTS = 2000;

/** The points with all its digits, in pairs of columns side by side. */
export function pointTables(name: string, all: Point[], titles: [string, string], { t, format }: Wording): Block[] {
  const points = thinned(all, MOST_POINTS);
  const texts = points.map((point) => point.map((value) => format.exact(value)));
  const widths = [0, 1].map((i) => texts.reduce((most, row) => Math.max(most, row[i].length), 10) + PADDING_FIGURES);
  const pairs = Math.min(MOST_PAIRS, Math.floor(PAGE_FIGURES / (widths[0] + widths[1])));
  const across = Array.from({ length: pairs }, (_, pair) => pair);
  const tables = Array.from({ length: Math.ceil(texts.length / (pairs * MOST_ROWS)) }, (_, part): Block => {
    const start = part * pairs * MOST_ROWS;
    const own = texts.slice(start, start + pairs * MOST_ROWS);
    const height = Math.max(Math.ceil(own.length / pairs), LEAST_ROWS);
    return {
      type: 'pairs',
      caption: t('report.inputs.pointRange', { name, from: start + 1, to: start + own.length }),
      columns: across.flatMap((pair) => {
        const rows = own.slice(pair * height, (pair + 1) * height);
        return titles.map((title, i) => ({
          title,
          width: widths[i],
          lines: rows.map((row) => row[i]),
        }));
      }),
    };
  });
  const notes = points === all ? [] : [note(t('report.inputs.thinned', { shown: points.length, total: all.length }))];
  return [optional('pointTables', [...notes, ...tables])];
}
