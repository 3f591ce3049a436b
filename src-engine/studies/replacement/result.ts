import type { Point } from '../../input/fields';
import type { Message } from '../../messages/message';
import type { Criterion } from './schema';

/** Buy in one state, and fly until another or until a failure. */
export interface Pair {
  buyState: number;
  sellState: number;
  /** The long-run reward a step. */
  gain: number;
  /** Per hour. */
  failureRate: number;
}

export interface PolicyState {
  state: number;
  /** The share of all steps that start in this state. */
  stationary: number;
  /** The probability that an aircraft in this state fails before it is sold. */
  failureBeforeSale: number;
}

export interface Policy extends Pair {
  /** The hours that the aircraft has flown when it is bought, and when it is sold. */
  buyHours: number;
  sellHours: number;
  /** The stationary probability of the failed state. */
  failedProbability: number;
  /** From the buying state to the selling one. */
  states: PolicyState[];
}

/** One evaluation of Howard's iteration, and how many decisions the improvement after it changed. */
export interface Iteration extends Pair {
  changed: number;
}

/** The pairs to draw: all of them, or an even choice that holds both optima. */
export interface PairMap {
  buyStates: number[];
  sellStates: number[];
  /** By buying state, then by selling state; `null` where the sale would not follow the purchase. */
  gain: (number | null)[][];
  failureRate: (number | null)[][];
}

export interface ClassicalPolicy {
  /** The best t₀, or `null` for none: replace only on failure. */
  interval: number | null;
  /** The cost, or the downtime, per hour of work. */
  ratio: number;
  /** With downtimes, 1 / (1 + `ratio`). */
  availability?: number;
  /** The ratio against t₀. A block policy has none where no planned replacement of any kind pays. */
  curve: Point[];
}

export interface Classical {
  criterion: Criterion;
  meanLife: number;
  onFailure: ClassicalPolicy;
  age: ClassicalPolicy;
  block: ClassicalPolicy;
}

export interface ReplacementResult {
  kind: 'replacement';
  stateCount: number;
  step: number;
  allowedFailureRate: number;
  unconstrained: Policy;
  constrained: Policy | null;
  iterations: Iteration[];
  /** Of failing in the step flown from each of the states 1 … n − 1. */
  stepFailure: number[];
  map: PairMap;
  classical: Classical[];
  messages: Message[];
}

export interface ReplacementSummary {
  kind: 'replacement';
  allowedFailureRate: number;
  constrained: Pick<Policy, 'buyHours' | 'sellHours' | 'gain' | 'failureRate'> | null;
}

/** Each against the hours flown. */
export interface ReplacementPictures {
  life?: Point[];
  price?: Point[];
  resale?: Point[];
  cost?: Point[];
}
