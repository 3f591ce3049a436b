import type { Picture } from '../../src-engine/input/fields';
import type { ReportPart } from '../../src-shared/project/report-settings';

/** Plain text, or text with a look and a smaller line beneath it. */
export type Cell = string | { text: string; strong?: boolean; colour?: string; note?: string };

export type Fact = [name: string, value: Cell];

export interface Column {
  title: string;
  /** Its share of the table's width; 1 by default. */
  width?: number;
  /** Set to the right, in figures of one width. */
  numeric?: boolean;
}

export interface Signing {
  titles: string[];
  rows: [duty: string, person: Cell][];
}

/** What a report is made of. Every string is printed as it is, except `math`, which never holds users' text. */
export type Block =
  | { type: 'heading'; level: 2 | 3; text: string }
  | { type: 'paragraph'; text: string; look?: 'note' | 'lead-in' }
  | { type: 'callout'; title: string; lines: Cell[]; colour: string }
  | { type: 'facts'; rows: Fact[] }
  /** A `compact` table is in smaller type; a `dense` one also has no rules between its rows. Where `wordsFit`, none is hyphenated. */
  | {
      type: 'table';
      caption?: string;
      columns: Column[];
      rows: Cell[][];
      compact?: boolean;
      dense?: boolean;
      wordsFit?: boolean;
    }
  /** Columns of numbers, two by two. Far cheaper to set than a table, which has a cell for each number. */
  | { type: 'pairs'; caption: string; columns: { title: string; width: number; lines: string[] }[] }
  /** A chart, which is drawn only if it is printed. */
  | { type: 'figure'; draw: () => { svg: string; description: string }; caption?: string }
  | { type: 'picture'; picture: Picture; caption: string }
  | { type: 'list'; items: [mark: string, text: Cell][] }
  | { type: 'symbols'; rows: [math: string, meaning: string][] }
  | { type: 'optional'; part: ReportPart; blocks: Block[] }
  | { type: 'beside'; left: Block[]; right: Block[] }
  | ({ type: 'signing' } & Signing)
  | { type: 'equation'; math: string };

/** It starts a page. */
export interface Chapter {
  title: string;
  /** The summary and the references have no number, and an appendix has a letter. */
  label?: 'none' | 'appendix';
  /** Whether the contents list its sections too. */
  listsSections?: boolean;
  /** The chapters of the cases follow one another, and may be very many. */
  isCase?: boolean;
  blocks: Block[];
}

/** A cell's words, without its look. */
export const cellText = (cell: Cell): string =>
  typeof cell === 'string' ? cell : [cell.text, cell.note].filter(Boolean).join(', ');

export const heading = (level: 2 | 3, text: string): Block => ({ type: 'heading', level, text });

export const note = (text: string): Block => ({ type: 'paragraph', text, look: 'note' });

/** A user's prose, with its line breaks. Nothing where there is none. */
export function paragraphs(prose: unknown): Block[] {
  if (typeof prose !== 'string') return [];
  const parts = prose.split(/\n\s*\n/).map((part) => part.trim());
  return parts.filter(Boolean).map((text) => ({ type: 'paragraph', text }));
}

export const leadIn = (text: string): Block => ({ type: 'paragraph', text, look: 'lead-in' });

export const equation = (math: string): Block => ({ type: 'equation', math });

/** Blocks that the analyst may leave out. */
export const optional = (part: ReportPart, blocks: Block[]): Block => ({ type: 'optional', part, blocks });
