import type { Draft } from '../../../src-engine/input/draft';
import type { PathResult } from '../../../src-engine/path/result';
import {
  shareText,
  totalBasis,
  totalCautions,
  totalHeadline,
  type AircraftRisk,
} from '../../../src-shared/results/aircraft';
import { failedShareLines } from '../../../src-shared/results/failed-share';
import { boundHeadline, boundOf, pathCrossingTable, pathSeriesTable } from '../../../src-shared/results/path';
import { planAssumption } from '../../../src-shared/results/plan';
import { crossingTable } from '../../../src-shared/results/risk-tables';
import { verdictLines } from './risk';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';
import { textTable, wordedTableText } from './table';

const { t, format } = wording;
const MOST_CONTRIBUTORS = 10;

/** A whole path for reading, with its verdict and its bound's last. */
export function pathText(title: string, input: Draft, result: PathResult): string {
  const bound = boundOf(result);
  const paragraphs = [
    [title, t('aircraft.pathError', { error: format.number(100 * result.numericalError, 1) })],
    [wordedTableText(pathSeriesTable(result, wording))],
    [wordedTableText(pathCrossingTable(result, wording))],
    [...verdictLines(result), ...failedShareLines(result, wording)],
    [...verdictLines(bound, boundHeadline(result, wording)), ...failedShareLines(bound, wording)],
    [...[planAssumption(result, wording) ?? []].flat(), ...unmeasuredLines(input)],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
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
    [wordedTableText(crossingTable(total, wording))],
    [...verdictLines(total, totalHeadline(total, risk, wording)), ...cautions],
  ];
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}
