import { failureBetween, hazardOf } from './life';
import type { Pair, Policy, PolicyState } from './result';
import { stateCount, type Prices, type ReplacementCase, type RunningCosts } from './schema';

/** The decision process. Each list is indexed by the state, from 1; state i has flown i steps. */
export interface Chain {
  states: number;
  step: number;
  price: number[];
  resale: number[];
  /** The probability of failing in the step flown from a state, and that step's expected reward. */
  failure: number[];
  reward: number[];
}

const byState = (last: number, value: (state: number) => number): number[] =>
  Array.from({ length: last + 1 }, (_, state) => (state === 0 ? 0 : value(state)));

export function pricesOf(given: Prices): Pick<Chain, 'price' | 'resale'> {
  const states = stateCount(given);
  const price = byState(states, (state) => given.newPrice * (1 - given.depreciation / states) ** (state - 1));
  return { price, resale: price.map((each) => each * (1 - given.tradeLoss)) };
}

export function runningCostsOf(given: RunningCosts): number[] {
  const flown = stateCount(given) - 1;
  const weights = byState(flown, (state) => 1 + ((given.costGrowth - 1) * (state - 1)) / Math.max(flown - 1, 1));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => (given.operatingCost * weight) / total);
}

export function chainOf(given: ReplacementCase): Chain {
  const { step, income, failureLoss } = given;
  const states = stateCount(given);
  const hazard = hazardOf(given.life);
  const { price, resale } = pricesOf(given);
  const cost = runningCostsOf(given);
  const failure = byState(states - 1, (i) => failureBetween(hazard, i * step, (i + 1) * step));
  const reward = byState(
    states - 1,
    (i) => (1 - failure[i]) * income - cost[i] - failure[i] * (resale[i] + failureLoss),
  );
  return { states, step, price, resale, failure, reward };
}

/**
 * Every pair that buys in `buyState`, in the order of sale. Each purchase renews the process, so a long-run figure is
 * one aircraft's expectation over the expected number of its steps, of which the trade is one.
 */
export function pairsFrom(chain: Chain, buyState: number): Pair[] {
  const pairs: Pair[] = [];
  let [surviving, failed, steps, earned] = [1, 0, 1, -chain.price[buyState]];
  for (let state = buyState; state < chain.states; state++) {
    steps += surviving;
    earned += surviving * chain.reward[state];
    failed += surviving * chain.failure[state];
    surviving *= 1 - chain.failure[state];
    const gain = (earned + surviving * chain.resale[state + 1]) / steps;
    pairs.push({ buyState, sellState: state + 1, gain, failureRate: failed / steps / chain.step });
  }
  return pairs;
}

export const pairAt = (chain: Chain, buyState: number, sellState: number): Pair =>
  pairsFrom(chain, buyState)[sellState - buyState - 1];

export function policyOf(chain: Chain, { buyState, sellState, gain, failureRate }: Pair): Policy {
  const failure = chain.failure.slice(buyState, sellState);
  const reached = [1];
  failure.forEach((each, i) => reached.push(reached[i] * (1 - each)));
  const steps = reached.slice(0, -1).reduce((sum, each) => sum + each, 1);
  const states = reached.map((each, i): PolicyState => {
    return { state: buyState + i, stationary: each / steps, failureBeforeSale: 0 };
  });
  for (let i = failure.length - 1; i >= 0; i--) {
    states[i].failureBeforeSale = failure[i] + (1 - failure[i]) * states[i + 1].failureBeforeSale;
  }
  return {
    buyState,
    sellState,
    gain,
    failureRate,
    buyHours: buyState * chain.step,
    sellHours: sellState * chain.step,
    failedProbability: failureRate * chain.step,
    states,
  };
}
