import type { Message } from '../messages/message';
import type { Judgement, RatePoint, RiskCurve } from '../risk/result';

export interface PathSummary extends Judgement {
  kind: 'path';
  /** The r of each later section. */
  earlyGrowth: number[];
  /** With every r = 1. */
  bound: Pick<Judgement, 'verdict' | 'crossings'>;
}

/** A path's risk at one choice of early growths. */
export interface PathRisk extends Pick<RiskCurve, 'verdict' | 'crossings' | 'curve' | 'conditionalCumulative'> {
  /** At the first section's output times. */
  series: RatePoint[];
}

export interface PathResult extends PathSummary, RiskCurve, PathRisk {
  bound: PathRisk;
  /** Each section as the path counts it: on its own clock, over the path's service life. */
  sections: { curve: RatePoint[] }[];
  /** The estimated largest relative error of λ and F, the bound's too, from 10⁻²⁵ up to F = 0.9. */
  numericalError: number;
  messages: Message[];
}
