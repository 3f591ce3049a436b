import type { Draft } from '../../../src-engine/input/draft';
import type { PathResult } from '../../../src-engine/path/result';
import {
  contributorTable,
  totalBasis,
  totalCautions,
  totalHeadline,
  type AircraftRisk,
} from '../../../src-shared/results/aircraft';
import { boundHeadline, boundOf, pathCrossingTable, pathSeriesTable } from '../../../src-shared/results/path';
import { planAssumption } from '../../../src-shared/results/plan';
import { crossingTable } from '../../../src-shared/results/risk-tables';
import { verdictLines } from './risk';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';
import { wordedTableText } from './table';

const { t, format } = wording;

/** A whole path for reading, with its verdict and its bound's last. */
export function pathText(title: string, input: Draft, result: PathResult): string {
  const paragraphs = [
    [title, t('aircraft.pathError', { error: format.number(100 * result.numericalError, 1) })],
    [wordedTableText(pathSeriesTable(result, wording))],
    [wordedTableText(pathCrossingTable(result, wording))],
    verdictLines(result),
    verdictLines(boundOf(result), boundHeadline(result, wording)),
    [...[planAssumption(result, wording) ?? []].flat(), ...unmeasuredLines(input)],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** The aircraft's total for reading. What it lacks comes last, where a terminal leaves it in view. */
export function totalText(risk: AircraftRisk): string {
  const { total } = risk;
  const cautions = totalCautions(risk, wording);
  if (!total) return [t('aircraft.noTotal'), ...cautions].join('\n');
  const paragraphs = [
    [t('aircraft.total'), ...totalBasis(risk, wording)],
    [wordedTableText(contributorTable(risk, wording))],
    [wordedTableText(crossingTable(total, wording))],
    [...verdictLines(total, totalHeadline(total, risk, wording)), ...cautions],
  ];
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}
