import type { Flaw, Gumbel, Normal, Pod } from '../../../src-engine/distributions/schema';
import { unitSymbol, type Units } from '../../../src-engine/input/units';
import { DEFAULT_MIN_INTERVAL, type Plan } from '../../../src-engine/risk/plan/schema';
import type { Wording } from '../../../src-shared/translation';
import type { Fact } from '../blocks';
import { amount } from '../input-sheet';

export function countFact(points: unknown[], { t, format }: Wording): Fact {
  return [t('report.inputs.points'), format.exact(points.length)];
}

function parameterFacts(input: Flaw | Normal | Gumbel | Pod, units: Units, wording: Wording): Fact[] {
  const { t } = wording;
  const { length, stress } = units;
  const toughness = unitSymbol('toughness', units);
  const fact = (name: string, value: number, unit?: string): Fact => [name, amount(value, unit, wording)];
  switch (input.type) {
    case 'weibull':
      return [fact(t('fields.shape'), input.shape), fact(t('fields.scale'), input.scale, length)];
    case 'lognormal':
      return [
        'mu' in input
          ? [t('fields.mu'), t('report.inputs.logOfSize', { value: input.mu, unit: length })]
          : fact(t('fields.median'), input.median, length),
        fact(t('fields.sigma'), input.sigma),
      ];
    case 'normal':
      return [
        fact(t('fields.mean'), input.mean, toughness),
        fact(t('fields.sd'), input.sd, toughness),
        ...(input.samples ? [fact(t('fields.samples'), input.samples)] : []),
      ];
    case 'gumbel':
      return [fact(t('fields.location'), input.location, stress), fact(t('fields.scale'), input.scale, stress)];
    case 'ramp':
      return [fact(t('fields.from'), input.from, length), fact(t('fields.to'), input.to, length)];
    case 'table':
      return [countFact(input.points, wording)];
  }
}

export function distributionFacts(input: Flaw | Normal | Gumbel | Pod, units: Units, wording: Wording): Fact[] {
  return [[wording.t('fields.type'), wording.t(`types.${input.type}`)], ...parameterFacts(input, units, wording)];
}

export type Technique = Pick<Plan, 'pod' | 'probability' | 'costs'>;

export function planFacts({ limit, step, minInterval = DEFAULT_MIN_INTERVAL }: Plan, wording: Wording): Fact[] {
  const { t, format } = wording;
  const hours = (value: number): string => amount(value, t('unitNames.hours'), wording);
  return [
    [t('plan.limit'), format.limit(limit)],
    [t('fields.plan/step'), step === undefined ? t('plan.unrounded') : hours(step)],
    [t('fields.minInterval'), hours(minInterval)],
  ];
}

export function techniqueFacts({ probability = 1, costs }: Technique, { t, format }: Wording): Fact[] {
  const names = ['inspection', 'repair', 'failure'] as const;
  return [
    [t('fields.probability'), format.exact(probability)],
    ...(costs ? names.map((name): Fact => [t(`plan.costs.${name}`), format.exact(costs[name])]) : []),
  ];
}
