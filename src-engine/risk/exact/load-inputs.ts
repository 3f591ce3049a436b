import type { Gumbel, Normal } from '../../distributions/schema';
import type { Crack } from '../../fracture/crack';
import type { Resolution } from './resolution';
import type { ToughnessNodes } from './toughness-nodes';

/** What the loads on one structure under one peak stress are tabulated from. */
export interface LoadInputs {
  crack: Crack;
  maxStress: Gumbel;
  flightHours: number;
  material: Normal;
  toughness: ToughnessNodes;
  /** From the youngest flaw to the critical age, with every kink between. */
  breaks: number[];
  resolution: Resolution;
}
