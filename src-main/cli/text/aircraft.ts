import type { Draft } from '../../../src-engine/input/draft';
import type { PathResult } from '../../../src-engine/path/result';
import {
  shareText,
  totalBasis,
  totalCautions,
  totalHeadline,
  type AircraftRisk,
} from '../../../src-shared/results/aircraft';
import { planAssumption } from '../../../src-shared/results/plan';
import { crossingLines, verdictLines } from './risk';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';
import { textTable } from './table';

const { t, format } = wording;
const MOST_CONTRIBUTORS = 10;

/** A whole path for reading, with its verdict last. */
export function pathText(title: string, input: Draft, result: PathResult): string {
  const quantities = ['lambda', 'sfpof', 'cumulative'] as const;
  const table = textTable(
    (['time', ...quantities] as const).map((name) => ({ title: t(`shell.columns.${name}`), align: 'right' })),
    result.series.map((point) => [format.number(point.time, 7), ...quantities.map((name) => format.risk(point[name]))]),
  );
  const paragraphs = [
    [title, t('aircraft.pathError', { error: format.number(100 * result.numericalError, 1) })],
    [table],
    crossingLines(result),
    [...verdictLines(result), ...[planAssumption(result, wording) ?? []].flat(), ...unmeasuredLines(input)],
  ];
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}

/** The aircraft's total for reading. What it lacks comes last, where a terminal leaves it in view. */
export function totalText(risk: AircraftRisk): string {
  const { total, counted } = risk;
  const cautions = totalCautions(risk, wording);
  if (!total) return [t('aircraft.noTotal'), ...cautions].join('\n');
  const contributors = textTable(
    [
      { title: t('aircraft.contributors'), align: 'left' },
      { title: t('aircraft.columns.ofFailures'), align: 'right' },
      { title: t('aircraft.columns.ofPeak'), align: 'right' },
    ],
    total.contributions
      .slice(0, MOST_CONTRIBUTORS)
      .map(({ member, ofFailures, ofPeak }) => [
        counted[member].name,
        shareText(ofFailures, wording),
        shareText(ofPeak, wording),
      ]),
  );
  const paragraphs = [
    [t('aircraft.total'), ...totalBasis(risk, wording)],
    [contributors],
    crossingLines(total),
    [...verdictLines(total, totalHeadline(total, risk, wording)), ...cautions],
  ];
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}
