import { evenSteps, sortedDistinct, thinned } from '../../numerics/grid';
import { pairsFrom, type Chain } from './chain';
import type { Pair, PairMap } from './result';

/** Along each side of a map, besides the states of the optima. */
const DRAWN_STATES = 50;

/** Of all pairs, the one that gains most within the allowed rate, and the one that fails least. */
export function searchPairs(chain: Chain, allowedRate: number): { best: Pair | null; safest: Pair } {
  let best: Pair | null = null;
  let [safest] = pairsFrom(chain, 1);
  for (let buyState = 1; buyState < chain.states; buyState++) {
    for (const pair of pairsFrom(chain, buyState)) {
      if (pair.failureRate <= allowedRate && (!best || pair.gain > best.gain)) best = pair;
      if (pair.failureRate < safest.failureRate) safest = pair;
    }
  }
  return { best, safest };
}

export function pairMap(chain: Chain, optima: Pair[]): PairMap {
  const even = thinned(evenSteps(1, chain.states - 1, chain.states - 2), DRAWN_STATES);
  const buyStates = sortedDistinct([...even, ...optima.map(({ buyState }) => buyState)]);
  const sellStates = sortedDistinct([...even.map((state) => state + 1), ...optima.map(({ sellState }) => sellState)]);
  const columns = buyStates.map((buyState) => {
    const pairs = pairsFrom(chain, buyState);
    return sellStates.map((sellState) => (sellState > buyState ? pairs[sellState - buyState - 1] : null));
  });
  const of = (quantity: 'gain' | 'failureRate'): (number | null)[][] =>
    columns.map((column) => column.map((pair) => pair && pair[quantity]));
  return { buyStates, sellStates, gain: of('gain'), failureRate: of('failureRate') };
}
