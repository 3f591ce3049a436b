import { AS_BUILT } from '../../../src-engine/risk/life/schema';
import { DEFAULT_MIN_INTERVAL, type Plan } from '../../../src-engine/risk/plan/schema';
import type { RiskCase } from '../../../src-engine/risk/schema';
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
    ...(costs?.repairs ?? []).map(({ to, cost }): Fact => [
      to === AS_BUILT ? t('plan.costs.newPart') : t('plan.costs.repairTo', { to }),
      format.exact(cost),
    ]),
  ];
}

export function modificationCostFacts({ plan, modifications = [] }: RiskCase, { t, format }: Wording): Fact[] {
  if (!plan?.costs) return [];
  return modifications.map(({ to, cost = 0 }, row) => [
    t('plan.costs.modification', { number: row + 1, to }),
    format.exact(cost),
  ]);
}
