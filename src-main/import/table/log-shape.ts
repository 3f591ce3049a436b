import { inFigures, readDays } from '../../../src-shared/fleet/cell-values';
import { roleOf } from '../../../src-shared/fleet/columns';
import { wordsOf } from '../../../src-shared/importing/column-headers';
import { isUnit, isValue } from './cell-text';
import { tidy } from './column-names';
import { findLayout } from './layout';
import { filled, isBlank, widthOf, type RawCell, type RawRow, type RowSource } from './raw-rows';
import type { Shape } from './read-table';

const HEADER_ROWS = 40;
const MAX_HEADER_LENGTH = 200;
const TOTAL = /\b(?:(?:sub)?totals?|sum|suma|razem|ogolem|lacznie|average|mean|sredni[ao])\b/;

/** `first` is its first line: a header may have two. */
type Header = RawRow & { first: number };

function rolesIn(cells: RawCell[]): (string | undefined)[] {
  return cells.map((cell) => (cell === '' ? undefined : roleOf(String(cell).slice(0, MAX_HEADER_LENGTH))?.role));
}

const scoreOf = ({ cells }: RawRow): number => new Set(rolesIn(cells).filter(Boolean)).size;

/** "Hours [h]" over "total" and "a year" is "Hours total [h]" and "Hours a year [h]". */
function merged(upper: RawRow, lower: RawRow): Header | undefined {
  const isTitle = filled(upper.cells).length === 1 && upper.cells[0] !== '';
  const cellsAt = (i: number): string[] => [tidy(upper.cells.at(i)), tidy(lower.cells.at(i))];
  const pairs = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, i) => cellsAt(i));
  const isStaggered = pairs.some(([above, below]) => !above !== !below);
  if (isTitle || !isStaggered || pairs.flat().some(isValue) || filled(lower.cells).every(isUnit)) return undefined;
  let spanning = '';
  const cells = pairs.map(([above, below]) => {
    spanning = above || (below && spanning);
    const [, name, unit = ''] = /^(.*?)\s*([[(].*[\])])?$/.exec(spanning) ?? [];
    return [name, below, unit].filter(Boolean).join(' ');
  });
  return { cells, line: lower.line, first: upper.line };
}

/** The row, or pair of rows, that names the most columns of a log. */
function findHeader(source: RowSource): Header | undefined {
  const rows: RawRow[] = [];
  source((cells, line) => isBlank(cells) || rows.push({ cells, line }) < HEADER_ROWS);
  const singles = rows.map((row): Header => ({ ...row, first: row.line }));
  const pairs = rows.flatMap((row, i) => (i > 0 && merged(rows[i - 1], row)) || []);
  const scored = [...singles, ...pairs].map((header) => {
    // With nothing under "Tail", the second row can only be the rest of the header.
    const lower = header.first < header.line ? rows.find(({ line }) => line === header.line) : undefined;
    const goesOn = lower?.cells[rolesIn(header.cells).indexOf('tail')] === '' && filled(lower.cells).length > 1;
    return { header, score: scoreOf(header) + (goesOn ? 0.5 : 0) };
  });
  return scored
    .filter(({ score }) => score >= 2)
    .sort((a, b) => b.score - a.score)
    .at(0)?.header;
}

/**
 * Finds a log's header by its words, and keeps totals and a row of column numbers out of its data. It fills in `found`
 * as the table is read.
 */
export function logShape(found: { isLog: boolean; texts: Map<number, RawCell[]> }): Shape {
  return (source, given, remarks) => {
    const own = given === undefined ? findHeader(source) : undefined;
    const plain = own ? undefined : findLayout(source, given, remarks).header;
    const header = own ?? (plain && { ...plain, first: plain.line });
    const roles = rolesIn(header?.cells ?? []);
    const tail = roles.indexOf('tail');
    found.isLog =
      !!header && scoreOf(header) > 1 && (tail >= 0 || roles.includes('component') || roles.includes('usage'));
    // Every column is named, so that none is dropped and the texts keep their places.
    const names = header?.cells.slice(0, widthOf(header.cells)).map((cell, i) => cell || `Column ${i + 1}`) ?? [];
    const noted = new Set<number>();
    let firstLine: number | undefined;

    const setAsideAs = (cells: RawCell[], line: number): 'skipped-totals' | 'skipped-numbering' | undefined => {
      const held = filled(cells);
      if (held.length === 0 || tail < 0) return undefined;
      if (!held.every(isUnit)) firstLine ??= line;
      const isNumbering =
        held.length > 2 && held.every((cell, i) => String(cell).replace(/[().]/g, '') === String(i + 1));
      if (isNumbering && line === firstLine) return 'skipped-numbering';
      const label = cells.at(tail) || held[0];
      return TOTAL.test(wordsOf(String(label))) ? 'skipped-totals' : undefined;
    };
    const spelt = (cell: RawCell, i: number): RawCell =>
      roles[i] === 'date' && readDays(cell).length > 0 ? inFigures(cell) : cell;

    const shaped: RowSource = (visit) =>
      source((cells, line) => {
        if (header && line < header.first) return visit(cells, line);
        if (header && line <= header.line) return line < header.line || visit([...names], line);
        if (filled(cells).every((cell) => cell === '-')) return true;
        const code = setAsideAs(cells, line);
        if (code && !noted.has(line)) remarks.noteLines('warning', code, cells, line);
        if (code) return noted.add(line);
        found.texts.set(line, cells);
        return visit(cells.map(spelt), line);
      });
    return { source: shaped, header: header?.line ?? 0 };
  };
}
