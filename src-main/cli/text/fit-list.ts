import type { FitSummary } from '../../../src-engine/fitting/result';
import type { Draft } from '../../../src-engine/input/draft';
import { unitSymbol } from '../../../src-engine/input/units';
import { statusText } from './statuses';
import { wording } from '../terminal';
import type { Column } from './table';

const MAX_FIGURES = 3;

const { t, format } = wording;

export const fitColumns: Column[] = (['fit', 'model', 'rows', 'parameters', 'inputs'] as const).map((name) => ({
  title: t(`cli.columns.${name}`),
  align: name === 'rows' ? 'right' : 'left',
}));

/** A row under `fitColumns`. */
export function fitRow(title: string, input: Draft, { model, rows, parameters, units }: FitSummary): string[] {
  // A parameter is repeated where it has a second kind of interval.
  const distinct = parameters.filter(({ value }, i) => i === 0 || value !== parameters[i - 1].value);
  const figures = distinct.slice(0, MAX_FIGURES).map(({ name, value, measure }) => {
    const unit = measure === 'hours' ? 'h' : measure && units ? unitSymbol(measure, units) : '';
    return t('cli.parameter', { name: t(`terms.${name}`), value, unit }).trimEnd();
  });
  return [title, model, format.exact(rows.used), figures.join('; '), statusText(input)];
}
