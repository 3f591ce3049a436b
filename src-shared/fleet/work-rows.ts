import type { WorkEntry } from '../../src-engine/fleet/logs';
import type { ControlPoint } from '../project/control-points';
import { listOf } from '../project/drafts';
import { readHours, readPlain, readSize, readWord } from './cell-values';
import type { LogColumn } from './log-settings';
import { configurationsOf, locationsOf, nameKey } from './names';
import { Named, type RowReader } from './row-reader';

export const kindsOfWork = ['inspection', 'modification', 'replacement'] as const;

/** What sets one kind of work apart. */
type Particulars<Kind extends WorkEntry['work']> = Omit<
  Extract<WorkEntry, { work: Kind }>,
  'id' | 'date' | 'source' | 'aircraftId' | 'hours'
>;

const isNone = (row: RowReader, column: LogColumn): boolean =>
  !row.has(column) || /^(?:0(?:[.,]0+)?|brak|none)$/i.test(row.text(column));

/** A crack's size beside a replacement, say, would otherwise be lost. */
function refuseForeign(row: RowReader, ...columns: LogColumn[]): void {
  for (const column of columns) if (!isNone(row, column)) row.refuse(column, 'log-cell-foreign');
}

const pointOf = (row: RowReader): ControlPoint | undefined =>
  row.needs('point') ? row.named('point', row.context.names.points, 'log-point-unknown') : undefined;

function inspection(row: RowReader): Particulars<'inspection'> | undefined {
  const { names, sizeUnit, isTyped } = row.context;
  refuseForeign(row, 'target', 'partHours');
  const point = pointOf(row);
  const methodId = row.named('method', names.methods, 'log-method-unknown')?.id;
  const column = row.either('cracks', 'result');
  if (column === 'cracks') refuseForeign(row, 'result');
  const said = row.word(column, ['clear', 'crack', 'unknown', 'assumed'], 'log-not-a-result');
  const measured = isNone(row, 'size') ? undefined : row.value('size', (cell, mark) => readSize(cell, sizeUnit, mark));
  const location = row.value('location', readPlain);
  const result = said ?? (measured && 'crack');

  if (measured && result !== 'crack') row.refuse('size', 'log-size-without-crack');
  else if (measured && !measured.unit) row.refuse('size', 'log-size-unit');
  if (!result && !row.has(column))
    row.say(isTyped ? 'error' : 'warning', column, isTyped ? 'log-cell-empty' : 'log-no-outcome');
  if (nameKey(row.text(column)) === 'brak') row.say('warning', column, 'log-taken-as-clear');
  if (point && locationsOf(point) > 1) {
    if (result === 'clear' && location) row.say('warning', 'location', 'log-all-clear');
    if (result === 'crack' && !location) row.say('warning', 'location', 'log-first-location');
  }
  const findings = result === 'crack' ? [{ size: measured?.size, location }] : result === 'clear' ? [] : undefined;
  const assumed = result === 'assumed' || undefined;
  return point && { work: 'inspection', pointId: point.id, methodId, findings, lengthUnit: measured?.unit, assumed };
}

/** What the row leaves out is the control point's scheduled modification's, where that is beyond doubt. */
function modification(row: RowReader): Particulars<'modification'> | undefined {
  refuseForeign(row, 'size', 'location', 'partHours');
  const point = pointOf(row);
  if (!point) return undefined;
  const [target, effect] = [row.either('target', 'method'), row.either('cracks', 'result')];
  const targets = new Named(configurationsOf(point).map((name) => ({ name })));
  const named = row.named(target, targets, 'log-configuration-unknown', { point: point.name, name: row.text(target) });
  const [first, ...rest] = row.text(effect).split(/,\s*/);
  const assumed = readWord(rest.join(), ['assumed']) && true;
  const said = assumed
    ? readWord(first, ['removed', 'kept'])
    : row.word(effect, ['removed', 'kept', 'done'], 'log-not-an-effect');
  if (row.failed) return undefined;

  const scheduled = listOf(point.sections[0].draft.modifications).filter(({ to }) => !named || to === named.name);
  const sole = scheduled.length === 1 && !row.context.isTyped ? scheduled[0] : {};
  const to = named?.name ?? sole.to;
  const cracks = said === 'removed' || said === 'kept' ? said : sole.cracks;
  const isKnown = cracks === 'removed' || cracks === 'kept';
  if (typeof to !== 'string') row.refuse(target, 'log-no-target', { known: String(targets) });
  if (!isKnown) row.refuse(effect, 'log-no-effect');
  if (typeof to !== 'string' || !isKnown) return undefined;
  if (!named || said !== cracks) row.say('warning', target, `log-as-scheduled-${cracks}`, { name: to });
  return { work: 'modification', pointId: point.id, to, cracks, assumed };
}

function replacement(row: RowReader): Particulars<'replacement'> | undefined {
  const { points, components } = row.context.names;
  refuseForeign(row, 'size', 'location', 'method', 'target', 'cracks');
  const column = row.either('component', 'point');
  const parts = column === 'component' ? components : new Named([...points.all, ...components.all]);
  const part = row.needs(column)
    ? row.named<{ id: string; name: string }>(column, parts, 'log-part-unknown')
    : undefined;
  if (column === 'component' && row.has('point')) row.refuse('point', 'log-replaced-what');
  const state = row.word('result', ['new', 'used', 'done'], 'log-not-a-state');
  const partHours = row.value('partHours', readHours, 'log-not-hours') || undefined;
  if (!row.failed && (partHours ? state === 'new' : state === 'used')) row.refuse('partHours', 'log-part-hours');
  if (row.context.isTyped && !partHours) row.needs('result');
  return (
    part && {
      work: 'replacement',
      ...('pointIds' in part ? { componentId: part.id } : { pointId: part.id }),
      partHours,
    }
  );
}

/** A row with a result and no word for its work is an inspection. */
export function workOf(
  row: RowReader,
): Particulars<'inspection'> | Particulars<'modification'> | Particulars<'replacement'> | undefined {
  const isImplied = !row.has('work') && (row.has('result') || row.has('size'));
  const kind = isImplied ? 'inspection' : row.needs('work') && row.word('work', kindsOfWork, 'log-not-work');
  return kind ? { inspection, modification, replacement }[kind](row) : undefined;
}
