import type { Point } from '../../src-engine/input/fields';
import { unitSymbol, type Units } from '../../src-engine/input/units';
import type { RiskResult } from '../../src-engine/risk/result';
import type { Sensitivity } from '../../src-engine/risk/sensitivity/result';
import { changeText, flawVariants, toughnessVariants, type Named } from '../results/sensitivity';
import { logRange } from './axes';
import type { Chart, ChartContext } from './chart';
import { plotChart } from './plot';
import { inspectionRules, levelMarks, riskAxis, timeAxis } from './risk-frame';
import type { Look, Series } from './series';

/** A variation looks the same in the chart of its distribution and in that of its failure rate. */
function lookOf({ parameter, end }: Named<unknown>): Look {
  if (parameter === 'toughnessMean' || parameter === 'flawScale') return { style: end === 'low' ? 'dashed' : 'dotted' };
  return { style: end === 'low' ? 'thin' : 'dashDotted', tone: 'secondary' };
}

function familyOf<Picture>(
  given: Point[],
  variants: Named<Picture>[],
  pointsOf: (variant: Named<Picture>) => Point[],
  { wording }: ChartContext,
): Series[] {
  return [
    { name: wording.t('sensitivity.asGiven'), points: given, style: 'solid' },
    ...variants.map((variant) => ({ name: variant.name, points: pointsOf(variant), ...lookOf(variant) })),
  ];
}

/** Woch's figure 10. */
export function variedToughnessChart(study: Sensitivity, units: Units, context: ChartContext): Chart {
  const { t } = context.wording;
  const variants = toughnessVariants(study, context.wording);
  return plotChart(
    {
      title: t('sensitivity.charts.toughness'),
      x: { name: t('roles.toughness'), unit: unitSymbol('toughness', units) },
      y: { name: t('charts.axes.density'), min: 0 },
      series: familyOf(study.toughness.picture.density, variants, ({ picture }) => picture.density, context),
    },
    context,
  );
}

/** Her figures 12 and 13: the distribution, which rises, and on a logarithmic axis its exceedance, which falls. */
export function variedFlawChart(
  study: Sensitivity,
  parameter: 'flawScale' | 'flawShape',
  units: Units,
  context: ChartContext,
): Chart {
  const { wording } = context;
  const { t, format } = wording;
  const variants = flawVariants(study, wording).filter((variant) => variant.parameter === parameter);
  const { picture } = study.flaw;
  const side = (part: 'cumulative' | 'exceedance', text: 'below' | 'above'): Series[] => [
    {
      name: t(`sensitivity.variants.${text}`, { change: t('sensitivity.unchanged') }),
      points: picture[part],
      style: 'solid',
    },
    ...variants.map((variant) => ({
      name: t(`sensitivity.variants.${text}`, { change: changeText(variant.factor, wording) }),
      points: variant.picture[part],
      style: variant.end === 'low' ? ('dashed' as const) : ('dotted' as const),
    })),
  ];
  const exceedances = side('exceedance', 'above').map((each): Series => ({ ...each, tone: 'secondary', right: true }));
  const sizes = exceedances.flatMap(({ points }) => points.map(([size]) => size));
  return plotChart(
    {
      title: t(`sensitivity.charts.${parameter}`),
      x: { name: t('charts.axes.size'), unit: units.length, log: true, range: logRange(sizes, 12) },
      y: { name: t('charts.axes.cumulative'), min: 0, max: 1 },
      right: { name: t('charts.axes.exceedance'), log: true, range: [1e-12, 1], write: (value) => format.risk(value) },
      series: [...side('cumulative', 'below'), ...exceedances],
    },
    context,
  );
}

/** Her figures 11 and 14: the family of λ(t). */
export function variedRatesChart(
  study: Sensitivity,
  input: 'toughness' | 'flaw',
  result: RiskResult,
  context: ChartContext,
): Chart {
  const { wording } = context;
  const variants: Named<unknown>[] = (input === 'toughness' ? toughnessVariants : flawVariants)(study, wording);
  const { bands, rules } = levelMarks(result.criteria, context);
  const highest = Math.max(study.base.peak, ...variants.map(({ peak }) => peak));
  return plotChart(
    {
      title: wording.t(`sensitivity.charts.${input}Rates`),
      x: { ...timeAxis([result], context), log: false, max: result.serviceLife },
      y: riskAxis([result], 'lambda', [result.criteria.levels.D, highest / 10], context),
      series: familyOf(study.base.curve, variants, ({ curve }) => curve, context),
      bands,
      rules: [...rules, ...inspectionRules(result, context)],
    },
    context,
  );
}
