import type { Draft } from '../../../src-engine/input/draft';
import type { TrackingResult } from '../../../src-engine/tracking/result';
import { findingsStatements } from '../../../src-shared/results/fleet/findings';
import { limitCell } from '../../../src-shared/results/fleet/status';
import { tableOf } from '../../../src-shared/results/worded-table';
import { wording } from '../terminal';
import { unmeasuredLines } from './statuses';
import { wordedTableText } from './table';

export function trackingText(title: string, input: Draft, result: TrackingResult): string {
  const { t, cell } = wording;
  const { method, limit, growthUncertainty, findings, speedBefore: before, speed: after } = result;
  const learns = growthUncertainty > 0;
  const table = tableOf(t('tracking.title', { limit }), result.aircraft, [
    [t('fleetState.columns.tail'), ({ tail }) => tail],
    [t('fleetState.columns.hours'), ({ flown }) => cell.hours(flown)],
    [t('fleetState.columns.sfpof'), ({ sfpof }) => cell.risk(sfpof)],
    [t('fleetState.columns.mayFly'), ({ limitTime }) => limitCell(limitTime, wording)],
    [t('tracking.before'), ({ limitTimeBefore }) => (learns ? limitCell(limitTimeBefore, wording) : undefined)],
  ]);
  const paragraphs = [
    [title, `${t('fields.method')}: ${t(`methods.${method}`)}`],
    findingsStatements({ growthUncertainty, findings, before, after }, wording),
    [wordedTableText({ ...table, notes: [t('fleetState.notes.points'), t('tracking.note')] })],
    unmeasuredLines(input),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
