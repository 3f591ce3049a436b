import type { Rating } from '../../src-engine/risk/criteria';
import type { NumberFormat } from '../format';

/** The kind of a number, from which a spreadsheet takes its format. `hours` are never shown rounded up. */
export type NumberLook = 'plain' | 'risk' | 'hours';

export interface RichCell {
  /** What a spreadsheet holds: a number with every digit, or words. */
  value: number | string;
  /** What a reader sees. It is spelt only if it is shown. */
  text: () => string;
  look?: NumberLook;
  strong?: boolean;
  /** Whose colour it takes. */
  rating?: Rating;
  /** Smaller lines beneath it, for a reader. */
  note?: string;
}

export type Cell = string | RichCell;

/** Stands in a cell that has no value. A spreadsheet leaves that cell empty. */
export const NOTHING = '–';

export const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text());

export const noteOf = (cell: Cell): string => (typeof cell === 'string' ? '' : (cell.note ?? ''));

export function valueOf(cell: Cell): number | string | null {
  if (typeof cell !== 'string') return cell.value;
  return cell === NOTHING ? null : cell;
}

/** A number that a reader sees in words of its own. */
export function spelt(value: number, text: string, look: NumberLook = 'plain'): RichCell {
  return { value, text: () => text, look };
}

export function styled(cell: Cell, style: Pick<RichCell, 'strong' | 'rating' | 'note'>): RichCell {
  return { ...(typeof cell === 'string' ? { value: cell, text: () => cell } : cell), ...style };
}

/** A cell for each of `NumberFormat`'s ways to write a number. With no number, it is `NOTHING`. */
export type NumberCells = Record<
  'number' | 'exact' | 'risk' | 'limit' | 'hours' | 'percent',
  (value: number | null | undefined, digits?: number) => Cell
>;

export function numberCells(format: NumberFormat): NumberCells {
  const cells =
    (name: keyof NumberCells, look: NumberLook): NumberCells[typeof name] =>
    (value, digits) =>
      typeof value === 'number' ? { value, look, text: () => format[name](value, digits) } : NOTHING;
  return {
    number: cells('number', 'plain'),
    exact: cells('exact', 'plain'),
    risk: cells('risk', 'risk'),
    limit: cells('limit', 'risk'),
    hours: cells('hours', 'hours'),
    percent: cells('percent', 'risk'),
  };
}
