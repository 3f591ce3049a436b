import type { Draft } from '../../../src-engine/input/draft';
import type { RiskCurve, RiskResult } from '../../../src-engine/risk/result';
import { planAssumption } from '../../../src-shared/results/plan';
import { crossingTable, eventTables, seriesTable } from '../../../src-shared/results/risk-tables';
import { actionText, reasonText } from '../../../src-shared/results/verdict';
import { readingLines } from '../../../src-shared/results/verdict-statement';
import { planLines } from './plan';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';
import { wordedTableText } from './table';

const { t, format } = wording;

export function verdictLines(result: RiskCurve, headline = actionText(result, wording)): string[] {
  return [headline, reasonText(result, wording), ...readingLines(result, wording)];
}

/** A whole result for reading. The verdict comes after the long table, where a terminal leaves it in view. */
export function riskText(title: string, input: Draft, result: RiskResult): string {
  const basis = t('cli.result.basis', {
    method: t(`methods.${result.method}`),
    life: result.serviceLife,
    size: result.criticalSize,
    unit: result.units.length,
    error: format.number(result.numericalError, 1),
  });
  const assumption = planAssumption(result, wording);
  const paragraphs = [
    [title, basis],
    ...[seriesTable(result, result.series, wording), ...eventTables(result, wording)].map((table) => [
      wordedTableText(table),
    ]),
    planLines(result),
    [wordedTableText(crossingTable(result, wording))],
    [...(assumption ? [assumption] : []), ...verdictLines(result), ...unmeasuredLines(input)],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
