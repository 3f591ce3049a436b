import type { Message } from '../messages/message';
import type { Judgement, RatePoint, RiskCurve } from '../risk/result';

export interface PathSummary extends Judgement {
  kind: 'path';
}

export interface PathResult extends PathSummary, RiskCurve {
  /** At the first section's output times. */
  series: RatePoint[];
  /** Each section as the path counts it: on its own clock, over the path's service life. */
  sections: { curve: RatePoint[] }[];
  /** The estimated largest relative error of λ and F, from 10⁻²⁵ up to F = 0.9. */
  numericalError: number;
  messages: Message[];
}
