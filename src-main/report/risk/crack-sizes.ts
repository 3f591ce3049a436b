import { thinned } from '../../../src-engine/numerics/grid';
import type { CrackSizes } from '../../../src-engine/risk/crack-sizes/schema';
import type { RiskResult } from '../../../src-engine/risk/result';
import { findingsChart, sizesChart } from '../../../src-shared/charts/crack-sizes';
import { findingsTables, sizesTable } from '../../../src-shared/results/crack-sizes';
import { planAssumption } from '../../../src-shared/results/plan';
import type { Wording } from '../../../src-shared/translation';
import { heading, leadIn, type Block } from '../blocks';
import { wideFigure } from '../figures';
import { wordedTable } from '../table';

/** The tables hold every time; the figures, only the first and the last. */
const FIGURES = 2;

export function crackSizeBlocks(sizes: CrackSizes, wording: Wording, { result }: { result: RiskResult }): Block[] {
  const { t } = wording;
  const { times, findings } = sizes;
  const assumption = planAssumption(result, wording);
  const unit = result.units.length;
  return [
    heading(2, t('fields.crackSizes')),
    ...(assumption ? [leadIn(assumption)] : []),
    ...thinned(times, FIGURES).map((moment) =>
      wideFigure(
        (context) => sizesChart(moment, result, context),
        t('crackSizes.chart', { time: moment.time }),
        wording,
      ),
    ),
    ...(times.length > 0 ? [wordedTable(sizesTable(times, unit, wording))] : []),
    ...findings
      .slice(0, 1)
      .map((first) =>
        wideFigure(
          (context) => findingsChart(first, result, context),
          t('crackSizes.findingsAt', { time: first.time }),
          wording,
        ),
      ),
    ...findingsTables(sizes, unit, wording).map(wordedTable),
  ];
}
