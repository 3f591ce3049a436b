import type { Draft } from '../../../src-engine/input/draft';
import type { Figure, FitResult } from '../../../src-engine/fitting/result';
import { intervalText, measureUnit } from '../../../src-shared/results/fit';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';
import { textTable, type Column } from './table';

const { t, format } = wording;
const DIGITS = 6;

/** A fit's result for reading. */
export function fitText(title: string, input: Draft, result: FitResult): string {
  const { rows, parameters, goodness, units } = result;
  const value: Column = { title: t('fits.result.value'), align: 'right' };
  const left = (name: 'parameter' | 'unit' | 'interval' | 'goodness'): Column => ({
    title: t(`fits.result.${name}`),
    align: 'left',
  });
  const named = (figure: Figure): string[] => [t(`terms.${figure.name}`), format.number(figure.value, DIGITS)];
  const parameterRows = parameters.map((figure) => [
    ...named(figure),
    measureUnit(figure.measure, units, wording) ?? '',
    intervalText(figure, wording),
  ]);
  return [
    `${title}\n${t('fits.result.rows', { ...rows })}`,
    textTable([left('parameter'), value, left('unit'), left('interval')], parameterRows),
    ...(goodness.length > 0 ? [textTable([left('goodness'), value], goodness.map(named))] : []),
    ...unmeasuredLines(input),
  ].join('\n\n');
}
