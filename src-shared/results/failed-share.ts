import type { RiskCurve } from '../../src-engine/risk/result';
import type { Wording } from '../translation';

/** What goes beside a large F by Lincoln's method: what it counts, and the share of the locations that fail. */
export function failedShareLines({ conditionalCumulative: value }: RiskCurve, { t }: Wording): string[] {
  return value === undefined ? [] : [t('plan.conditionalCumulative', { value })];
}
