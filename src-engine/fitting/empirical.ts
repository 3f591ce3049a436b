import { evenSteps, sortedDistinct } from '../numerics/grid';
import type { Sample } from './location-scale';

/** A measured value, with the estimated probabilities under and over it, taken at the middle of its step. */
export interface Position {
  value: number;
  below: number;
  above: number;
  /** The size of a complete sample that would estimate them as well. */
  worth: number;
}

/** Kaplan and Meier's estimate, in rising order, for a sample that is censored on one side. Ties are one position. */
export function plottingPositions({ values, knowledge }: Sample): Position[] {
  const sign = knowledge.includes('at-most') ? -1 : 1;
  const sortedWhere = (exact: boolean): Float64Array =>
    Float64Array.from(
      values.filter((_, i) => (knowledge[i] === 'exact') === exact),
      (value) => sign * value,
    ).sort();
  const [measured, bounds] = [sortedWhere(true), sortedWhere(false)];

  const positions: Position[] = [];
  let beyond = 1;
  let withdrawn = 0;
  for (let first = 0, next = 0; first < measured.length; first = next) {
    while (next < measured.length && measured[next] === measured[first]) next++;
    while (withdrawn < bounds.length && bounds[withdrawn] < measured[first]) withdrawn++;
    const atRisk = values.length - first - withdrawn;
    const step = (beyond * (next - first)) / atRisk;
    const middle = beyond - step / 2;
    const [below, above] = sign > 0 ? [1 - middle, middle] : [middle, 1 - middle];
    positions.push({ value: sign * measured[first], below, above, worth: atRisk / beyond });
    beyond -= step;
  }
  return sign > 0 ? positions : positions.reverse();
}

/** Some hundreds of an ordered list, closer together towards both ends, where a fit is judged. */
export function withTails<T>(ordered: T[]): T[] {
  const last = ordered.length - 1;
  if (last < 400) return ordered;
  const fromEnd = evenSteps(0, Math.log(last / 2), 120).map((log) => Math.round(Math.exp(log)) - 1);
  const places = [...fromEnd, ...fromEnd.map((place) => last - place), ...evenSteps(0, last, 150).map(Math.round)];
  return sortedDistinct(places).map((place) => ordered[place]);
}
