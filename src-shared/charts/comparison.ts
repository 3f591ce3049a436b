import { defaultCriteria } from '../../src-engine/risk/criteria';
import type { RiskResult } from '../../src-engine/risk/result';
import type { Method } from '../../src-engine/risk/schema';
import type { Chart, ChartContext } from './chart';
import { plotChart } from './plot';
import { curveOf, inspectionRules, levelMarks, planFootnote, riskAxis, timeAxis } from './risk-frame';
import type { Look } from './series';

const LOOKS: Record<Method, Look> = {
  lincoln: { style: 'solid' },
  conditional: { style: 'dashed', tone: 'secondary' },
  astrass: { style: 'dotted' },
};

/** λ(t) of one case by each method. */
export function comparisonChart(results: RiskResult[], context: ChartContext): Chart {
  const { t } = context.wording;
  const first = results.at(0);
  const criteria = first?.criteria ?? defaultCriteria;
  const { bands, rules } = levelMarks(criteria, context);
  return plotChart(
    {
      title: t('charts.titles.comparison'),
      x: timeAxis(results, context),
      y: riskAxis(results, 'lambda', [criteria.levels.D], context),
      series: results.map((result) => ({
        name: t(`methods.${result.method}`),
        points: curveOf(result, 'lambda'),
        ...LOOKS[result.method],
      })),
      bands,
      footnote: results.map((result) => planFootnote(result, context)).find(Boolean),
      rules: [...rules, ...(first ? inspectionRules(first, context) : [])],
    },
    context,
  );
}
