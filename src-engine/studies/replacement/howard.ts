import { pairAt, type Chain } from './chain';
import type { Iteration } from './result';

/** A decision changes only for more than rounding, relative to the values compared, so that ties cannot cycle. */
const TIE = 1e-12;
const MAX_ITERATIONS = 10_000;

/** What is best to buy does not depend on what was sold, so one buying state serves every trade. */
interface Decisions {
  buyState: number;
  /** By state: whether an aircraft that has flown into it is sold. */
  sells: boolean[];
}

/**
 * The relative value of flying on from each state, with the failed state's set to 0. A sale is then worth just the
 * resale price, and Howard's linear equations solve backwards from the last state.
 */
function valuesOfFlying(chain: Chain, { sells }: Decisions, gain: number): number[] {
  const flying = new Array<number>(chain.states).fill(0);
  for (let state = chain.states - 1; state >= 1; state--) {
    const next = sells[state + 1] ? chain.resale[state + 1] : flying[state + 1];
    flying[state] = chain.reward[state] - gain + (1 - chain.failure[state]) * next;
  }
  return flying;
}

function improve(chain: Chain, decisions: Decisions, gain: number): Decisions {
  const flying = valuesOfFlying(chain, decisions, gain);
  const scale = chain.price[1] + chain.states * (Math.abs(gain) + Math.abs(chain.reward[decisions.buyState]));
  const beats = (a: number, b: number): boolean => a - b > TIE * (scale + Math.abs(a) + Math.abs(b));
  const buying = (state: number): number => flying[state] - chain.price[state];

  let { buyState } = decisions;
  for (let state = 1; state < chain.states; state++) if (beats(buying(state), buying(buyState))) buyState = state;
  const advantage = buying(buyState) - buying(decisions.buyState);
  const sells = decisions.sells.map((sold, state) => {
    if (state < 2 || state === chain.states) return sold;
    const selling = chain.resale[state] + advantage;
    return sold ? !beats(flying[state], selling) : beats(selling, flying[state]);
  });
  return { buyState, sells };
}

/** Howard's policy iteration, from "buy in the first state, sell in the last". Its last entry is the optimum. */
export function iteratePolicies(chain: Chain): Iteration[] {
  const iterations: Iteration[] = [];
  let decisions: Decisions = { buyState: 1, sells: chain.price.map((_, state) => state === chain.states) };
  while (iterations.length < MAX_ITERATIONS) {
    const { buyState, sells } = decisions;
    const pair = pairAt(chain, buyState, sells.indexOf(true, buyState + 1));
    decisions = improve(chain, decisions, pair.gain);
    const changed =
      decisions.sells.filter((sold, state) => sold !== sells[state]).length + Number(decisions.buyState !== buyState);
    iterations.push({ ...pair, changed });
    if (changed === 0) return iterations;
  }
  throw new Error('The policy iteration did not settle.');
}
