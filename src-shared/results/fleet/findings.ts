import type { FleetState, Learning, SpeedRange } from '../../../src-engine/fleet/state';
import type { Wording } from '../../translation';
import { NOTHING, spelt, styled, type Cell } from '../cells';
import { tableOf, type Column, type WordedTable } from '../worded-table';
import { limitCell } from './status';
import { hoursLeftCell } from './words';

/** What is offered where a crack is found and nothing is shared. It is a judgement. */
export const OFFERED_UNCERTAINTY = 0.25;

/** What is told in words of a control point's record. */
type Learnt = Pick<Learning, 'growthUncertainty' | 'findings'> & Record<'before' | 'after', SpeedRange>;

/** A crack was found, but it teaches the rest of the fleet nothing. */
export const learnsNothing = ({ growthUncertainty, findings }: Learnt): boolean =>
  growthUncertainty === 0 && findings.observed > 0;

export const learns = (learning: Learning | null): learning is Learning => (learning?.growthUncertainty ?? 0) > 0;

/** To be said wherever findings show. */
export const findingsCaveat = ({ t }: Wording): string => t('messages.findings-read-as-speed');

/** "1.21 (0.98 to 1.49)". */
function speedText({ low, median, high }: SpeedRange, { t, format }: Wording): string {
  const [from, middle, to] = [low, median, high].map((speed) => format.number(speed, 3));
  return t('fleetState.findings.range', { from, middle, to });
}

/** What the record says of one control point, without the caveat. */
export function findingsStatements(learning: Learnt, wording: Wording): string[] {
  const { t, format } = wording;
  const { observed, expected, probability } = learning.findings;
  const counted = t('fleetState.findings.counted', { observed, expected: format.number(expected, 3) });
  const chance = observed > 0 ? [t('fleetState.findings.chance', { probability })] : [];
  if (learnsNothing(learning))
    return [counted, ...chance, t('fleetState.findings.nothingLearnt', { offered: OFFERED_UNCERTAINTY })];
  if (learning.growthUncertainty === 0) return [counted, t('fleetState.findings.nothingShared')];
  const [before, after] = [learning.before, learning.after].map((range) => speedText(range, wording));
  return [counted, ...chance, t('fleetState.findings.learnt', { before, after })];
}

/** A row for each control point. */
export function findingsTable({ controlPoints }: FleetState, wording: Wording): WordedTable {
  const { t, cell } = wording;
  type Row = FleetState['controlPoints'][number];
  const speeds = (when: 'before' | 'after'): Column<Row>[] => [
    [
      t(`fleetState.columns.speed.${when}`),
      ({ learning }) =>
        learns(learning) ? spelt(learning[when].median, speedText(learning[when], wording)) : undefined,
    ],
    ...(['low', 'high'] as const).map((end): Column<Row> => [
      t(`fleetState.columns.speed.${end}`, { speed: t(`fleetState.columns.speed.${when}`) }),
      ({ learning }) => (learns(learning) ? cell.number(learning[when][end]) : undefined),
      'sheet',
    ]),
  ];
  const table = tableOf(t('fleetState.titles.findings'), controlPoints, [
    [t('fleetState.columns.controlPoint'), ({ name }) => styled(name, {})],
    [t('fleetState.columns.expected'), ({ learning }) => cell.number(learning?.findings.expected, 3)],
    [t('fleetState.columns.found'), ({ learning }) => cell.exact(learning?.findings.observed)],
    [
      t('fleetState.columns.chance'),
      ({ learning }) => (learning?.findings.observed ? cell.risk(learning.findings.probability) : undefined),
    ],
    [t('fleetState.columns.uncertainty'), ({ learning }) => cell.exact(learning?.growthUncertainty)],
    ...speeds('before'),
    ...speeds('after'),
  ]);
  const speedNote = controlPoints.some(({ learning }) => learns(learning)) ? [t('fleetState.notes.speed')] : [];
  return { ...table, notes: [...speedNote, findingsCaveat(wording)] };
}

/** Each aircraft's "may fly until" at one place in `controlPoints`, with the fewest hours left first. `brief` has only the two limits. */
export function mayFlyTable(state: FleetState, place: number, wording: Wording, { brief = false } = {}): WordedTable {
  const { t, cell } = wording;
  const rows = state.aircraft
    .flatMap(({ tail, hours, standing, points }) => {
      const point = points[place];
      return point && hours !== null && standing !== 'retired' ? { tail, hours, ...point } : [];
    })
    .map((row) => ({ ...row, left: row.limitHours === null ? Number.MAX_VALUE : row.limitHours - row.hours }))
    .sort((a, b) => a.left - b.left);
  const change = ({ limitHours: after, limitHoursBefore: before }: (typeof rows)[number]): Cell => {
    if (after === null || before === null) return NOTHING;
    const hours = Math.floor(after) - Math.floor(before);
    return spelt(hours, `${hours > 0 ? '+' : ''}${wording.format.exact(hours)}`);
  };
  const table = tableOf(t('fleetState.titles.mayFly'), rows, [
    [t('fleetState.columns.tail'), ({ tail }) => styled(tail, { strong: true })],
    [t('fleetState.columns.hours'), ({ hours }) => (brief ? undefined : cell.hours(hours))],
    [t('fleetState.columns.mayFlyBefore'), ({ limitHoursBefore }) => limitCell(limitHoursBefore, wording)],
    [t('fleetState.columns.mayFlyAfter'), ({ limitHours }) => limitCell(limitHours, wording)],
    [t('fleetState.columns.change'), (row) => (brief ? undefined : change(row))],
    [
      t('fleetState.columns.hoursLeft'),
      ({ limitHours, left }) => (brief || limitHours === null ? undefined : hoursLeftCell(left, wording)),
    ],
  ]);
  return {
    ...table,
    caption: `${state.controlPoints[place].name}: ${t('fleetState.titles.mayFlyCaption')}`,
    notes: [t('fleetState.notes.mayFly'), t('fleetState.notes.beforeAfter')],
  };
}
