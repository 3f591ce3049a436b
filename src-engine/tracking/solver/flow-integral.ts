import { sum } from '../../numerics/statistics';

/** Halving stops once it changes no span by more than this share of the whole, or after so many halvings. */
const TOLERANCE = 0.02;
const MOST_HALVINGS = 40;

interface Span {
  from: number;
  to: number;
  value: number;
  error: number;
}

/**
 * The integral of a positive flow that is dear to compute, by a rule that is exact for an exponential. The span that
 * is least sure is halved first. `flowAt` is asked for some times more than once.
 */
export function integrateFlow(flowAt: (time: number) => number, breaks: number[]): number {
  const exponential = (from: number, to: number): number => {
    const rise = Math.log(flowAt(to) / flowAt(from));
    return (to - from) * flowAt(from) * (rise ? Math.expm1(rise) / rise : 1);
  };
  const spanOf = (from: number, to: number): Span => {
    const middle = (from + to) / 2;
    const [whole, halves] = [exponential(from, to), exponential(from, middle) + exponential(middle, to)];
    return { from, to, value: Math.max(0, halves + (halves - whole) / 3), error: Math.abs(halves - whole) };
  };
  const spans = breaks.slice(1).map((to, i) => spanOf(breaks[i], to));
  const total = (): number => sum(spans.map(({ value }) => value));
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const worst = spans.reduce((a, b) => (b.error > a.error ? b : a));
    if (worst.error <= TOLERANCE * total()) break;
    const middle = (worst.from + worst.to) / 2;
    spans.splice(spans.indexOf(worst), 1, spanOf(worst.from, middle), spanOf(middle, worst.to));
  }
  return total();
}
