import { gaussRuleFor } from './gauss';
import { segmentAt } from './search';

/** A panel's numbers: the exponent's slope, six coefficients, and bounds on the function. */
export const PANEL_SIZE = 9;
export const LOWEST = 7;
export const HIGHEST = 8;

/** The value of the panel whose numbers begin at `i`, with x from −1 to 1 across it. */
export function panelValue(p: Float64Array, i: number, x: number): number {
  const value = p[i + 1] + x * (p[i + 2] + x * (p[i + 3] + x * (p[i + 4] + x * (p[i + 5] + x * p[i + 6]))));
  if (value <= 0) return 0;
  return p[i] === 0 ? value : value * Math.exp(p[i] * x);
}

/**
 * A function that is never negative, in panels. Each is e^{sx} times a quintic, with x from −1 to 1 across it, so
 * tails keep their relative accuracy over many decades and yet the function may fall to 0.
 */
export class Piecewise {
  readonly count: number;
  private lastPanel = 0;

  constructor(
    readonly breaks: Float64Array,
    private readonly panels: Float64Array,
  ) {
    this.count = panels.length / PANEL_SIZE;
  }

  /** Where a panel begins, it is that panel. Successive calls are mostly for the same one. */
  panelAt(x: number): number {
    const { breaks, lastPanel } = this;
    if (x < breaks[lastPanel] || x >= breaks[lastPanel + 1]) this.lastPanel = segmentAt(breaks, x);
    return this.lastPanel;
  }

  /** 0 outside the panels. */
  at(x: number): number {
    if (this.count === 0 || x < this.breaks[0] || x > this.breaks[this.count]) return 0;
    return this.within(this.panelAt(x), x);
  }

  within(panel: number, place: number): number {
    const { breaks } = this;
    const x = (2 * (place - breaks[panel])) / (breaks[panel + 1] - breaks[panel]) - 1;
    return panelValue(this.panels, panel * PANEL_SIZE, x);
  }

  /** The slope of the exponent within a panel, per unit of the argument. */
  rate(panel: number): number {
    return (2 * this.panels[panel * PANEL_SIZE]) / (this.breaks[panel + 1] - this.breaks[panel]);
  }

  /** The least and the greatest of a panel's samples: estimates, good for telling what is negligible. */
  lowest(panel: number): number {
    return this.panels[panel * PANEL_SIZE + LOWEST];
  }

  highest(panel: number): number {
    return this.panels[panel * PANEL_SIZE + HIGHEST];
  }

  /** The integral over a part of one panel. */
  integralWithin(panel: number, from: number, to: number): number {
    const half = (to - from) / 2;
    const { nodes, weights } = gaussRuleFor(2 + Math.abs(this.rate(panel)) * 2 * half);
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) sum += weights[i] * this.within(panel, from + half * (1 + nodes[i]));
    return sum * half;
  }

  /** This function times `factor`, without the panels at either end that then lie below `floor`. */
  scaled(factor: number, floor: number): Piecewise {
    let [first, end] = [0, this.count];
    while (first < end && this.highest(first) * factor <= floor) first++;
    while (first < end && this.highest(end - 1) * factor <= floor) end--;
    if (factor === 1) {
      return new Piecewise(
        this.breaks.subarray(first, end + 1),
        this.panels.subarray(first * PANEL_SIZE, end * PANEL_SIZE),
      );
    }
    const panels = this.panels.slice(first * PANEL_SIZE, end * PANEL_SIZE);
    for (let i = 0; i < panels.length; i++) if (i % PANEL_SIZE !== 0) panels[i] *= factor;
    return new Piecewise(this.breaks.slice(first, end + 1), panels);
  }
}
