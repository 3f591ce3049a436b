import type { WordedTable } from '../../src-shared/plan-text';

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

/** What a report is made of. Every string is printed as it is, except `svg` and `math`, which never hold users' text. */
export type Block =
  | { type: 'title'; text: string; subtitle: string }
  | { type: 'heading'; level: 1 | 2 | 3; text: string; newPage?: boolean }
  | { type: 'paragraph'; text: string; look?: 'note' | 'lead-in' }
  | { type: 'callout'; title: string; lines: Cell[]; colour: string }
  | { type: 'facts'; rows: Fact[] }
  | { type: 'table'; caption?: string; columns: Column[]; rows: Cell[][]; dense?: boolean }
  /** Columns of numbers, two by two. Far cheaper to set than a table, which has a cell for each number. */
  | { type: 'pairs'; caption: string; columns: { title: string; width: number; lines: string[] }[] }
  | { type: 'figure'; svg: string; description: string; caption?: string }
  | { type: 'beside'; left: Block[]; right: Block[] }
  | { type: 'equation'; math: string };

/** All that the template is given. */
export interface ReportDocument {
  title: string;
  language: string;
  /** At the top of each page after the first, facing the chapter's name. */
  header: string;
  footer: string;
  /** `page` holds `{page}` and `{pages}`, which only the typesetter knows. */
  words: { page: string; figure: string; table: string };
  blocks: Block[];
}

export const heading = (level: 1 | 2 | 3, text: string): Block => ({ type: 'heading', level, text });

export const note = (text: string): Block => ({ type: 'paragraph', text, look: 'note' });

/** A user's prose, with its line breaks. Nothing where there is none. */
export function paragraphs(prose: unknown): Block[] {
  if (typeof prose !== 'string') return [];
  const parts = prose.split(/\n\s*\n/).map((part) => part.trim());
  return parts.filter(Boolean).map((text) => ({ type: 'paragraph', text }));
}

export function wordedTable({ title, columns, rows }: WordedTable): Block {
  const laidOut = columns.map((name, i) => (i === 0 ? { title: name, width: 1.6 } : { title: name, numeric: true }));
  return { type: 'table', caption: title, columns: laidOut, rows };
}
