import type { Crack } from '../fracture/crack';
import type { Message } from '../messages/message';
import type { Progress } from '../progress';
import type { Resolution } from './exact/resolution';
import type { LifeHistory } from './life/life-history';
import type { RiskPoint } from './result';
import type { Inspection } from './life/schema';
import type { RiskCase } from './schema';

/** A case made ready for any method. */
export interface Problem {
  input: RiskCase;
  crack: Crack;
  /** In order of time. */
  inspections: Inspection[];
  /** The output times, as given. */
  times: number[];
}

export interface Solution {
  history: LifeHistory;
  series: RiskPoint[];
  /** The resolution at which it converged. */
  resolution: Resolution;
  numericalError: number;
  messages: Message[];
}

export type Solver = (problem: Problem, progress: Progress) => Solution;
