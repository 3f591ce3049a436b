import type { Crack } from '../../fracture/crack';
import { breaksWithin, evenSteps } from '../../numerics/grid';

const GAUSS = 1 / Math.sqrt(3);

/** Cells of present age, the same at every speed, from the youngest to the critical. */
export class Cells {
  /** Each cell's start and middle, and the last one's end. */
  readonly marks: Float64Array;
  /** Each cell's two Gauss points. */
  readonly nodes: Float64Array;

  constructor(edges: number[]) {
    const count = 2 * (edges.length - 1);
    const within = (i: number, share: number): number => edges[i >> 1] + share * (edges[(i >> 1) + 1] - edges[i >> 1]);
    this.marks = Float64Array.from({ length: count + 1 }, (_, i) => (i % 2 ? within(i, 0.5) : edges[i >> 1]));
    this.nodes = Float64Array.from({ length: count }, (_, i) => within(i, (1 + (i % 2 ? GAUSS : -GAUSS)) / 2));
  }
}

/** The most that ln a may change in a cell near the critical size, and the logarithm of a flight's risk in any. */
const SIZE_STEP = 0.13;
const RISK_STEP = 1.3;
const LEAST_RISK = 1e-30;

/** Edges that follow the size, K/σ and `riskAt`, the chance that a flight breaks a crack of that age. */
export function edgesOf(crack: Crack, youngest: number, riskAt: (age: number) => number): number[] {
  const { growth, geometry, criticalAge, criticalSize } = crack;
  const narrowest = 1e-6 * (criticalAge - youngest);
  const change = (f: (age: number) => number, ages: number[]): number => {
    const [a, b, c] = ages.map(f);
    return Math.abs(Math.log(b / a)) + Math.abs(Math.log(c / b));
  };
  /** How many cells the span needs. */
  const need = (from: number, to: number): number => {
    const ages = [from + narrowest / 4, (from + to) / 2, to - narrowest / 4];
    const sizeStep = SIZE_STEP * (1 + (Math.log(criticalSize / growth.sizeAt(to)) / 4.5) ** 2);
    return Math.max(
      change((age) => growth.sizeAt(age), ages) / sizeStep,
      change((age) => crack.factorAt(age), ages) / sizeStep,
      change((age) => Math.max(LEAST_RISK, riskAt(age)), ages) / RISK_STEP,
    );
  };
  const steps = geometry.points.filter(([size], i) => i > 0 && size === geometry.points[i - 1][0]);
  const stops = breaksWithin(
    youngest,
    criticalAge,
    steps.map(([size]) => growth.ageAt(size)),
  );
  const edges = [criticalAge];
  let width = (criticalAge - youngest) / 1000;
  for (const stop of stops.slice(0, -1).reverse()) {
    for (let to = edges[edges.length - 1]; to > stop; to = edges[edges.length - 1]) {
      width = Math.min(2 * width, to - stop, (criticalAge - youngest) / 30);
      while (width > narrowest && need(to - width, to) > 1) width *= 0.8;
      edges.push(to - width - stop < narrowest ? stop : to - width);
    }
  }
  return edges.reverse();
}

/** With each cell cut into `parts`, and at the `cuts`. */
export function finer(edges: number[], parts: number, cuts: number[] = []): number[] {
  const inner = edges.slice(1).flatMap((to, i) => evenSteps(edges[i], to, parts));
  return breaksWithin(edges[0], edges[edges.length - 1], [...inner, ...cuts]);
}
