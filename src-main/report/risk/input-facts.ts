import { DEFAULT_MIN_INTERVAL, type Plan } from '../../../src-engine/risk/plan/schema';
import type { Wording } from '../../../src-shared/translation';
import type { Fact } from '../blocks';
import { amount } from '../input-sheet';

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
