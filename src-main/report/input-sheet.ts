import type { Point, Source } from '../../src-engine/input/fields';
import type { Units } from '../../src-engine/input/units';
import type { InputChart } from '../../src-shared/charts/inputs';
import type { Wording } from '../../src-shared/translation';
import { heading, note, type Block, type Fact } from './blocks';
import { sideFigure } from './figures';
import { pointTables } from './point-tables';
import { sourceFacts } from './sources';

const LONGEST_SIDE_NOTE = 300;

/** How one input is printed. */
export interface Sheet<Picture> {
  title: string;
  input: { source?: Source; points?: Point[] };
  facts: Fact[];
  chart: InputChart<Picture>;
  picture: Picture | null | undefined;
  /** The titles of its table's columns, should it have one. */
  columns?: [string, string];
}

export function sheetBlocks<Picture>(sheet: Sheet<Picture>, units: Units, wording: Wording): Block[] {
  const { title, input, facts, chart, picture, columns } = sheet;
  const { source = {}, points } = input;
  const origin = source.note?.trim() ?? '';
  const notes = origin ? [note(wording.t('report.inputs.source', { note: origin }))] : [];
  const fitsBeside = origin.length <= LONGEST_SIDE_NOTE && !origin.includes('\n');
  return [
    heading(3, title),
    {
      type: 'beside',
      left: [{ type: 'facts', rows: [...facts, ...sourceFacts(source, wording)] }, ...(fitsBeside ? notes : [])],
      right: picture ? [sideFigure((context) => chart(picture, units, context, source.status), wording)] : [],
    },
    ...(fitsBeside ? [] : notes),
    ...(points && columns ? pointTables(title, points, columns, wording) : []),
  ];
}

/** An input's value with all its digits, and its unit. */
export function amount(value: number, unit: string | undefined, { t, format }: Wording): string {
  return unit ? t('report.amount', { value, unit }) : format.exact(value);
}
