import { ORDER, quinticAt } from './chebyshev';
import { gaussRuleFor } from './gauss';
import { breaksWithin } from './grid';
import { segmentAt } from './search';

/** A panel's numbers: the exponent's slope, six coefficients, and bounds on the function. */
export const PANEL_SIZE = 9;
export const LOWEST = 7;
export const HIGHEST = 8;

/** The value of the panel whose numbers begin at `i`, with x from −1 to 1 across it. */
export function panelValue(p: Float64Array, i: number, x: number): number {
  const value = quinticAt(p, i + 1, x);
  if (value <= 0) return 0;
  return p[i] === 0 ? value : value * Math.exp(p[i] * x);
}

/** Rewrites a panel for the part of it that has this `middle` and is this `share` of its width. */
function narrow(p: Float64Array, i: number, middle: number, share: number): void {
  for (let low = 1; low < ORDER; low++) for (let j = ORDER - 1; j >= low; j--) p[i + j] += middle * p[i + j + 1];
  for (let j = 1, factor = Math.exp(p[i] * middle); j <= ORDER; j++, factor *= share) p[i + j] *= factor;
  p[i] *= share;
  const left = panelValue(p, i, -1);
  const centre = panelValue(p, i, 0);
  const right = panelValue(p, i, 1);
  p[i + LOWEST] = Math.min(left, centre, right);
  p[i + HIGHEST] = Math.max(left, centre, right);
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

  get from(): number {
    return this.breaks[0];
  }

  get to(): number {
    return this.breaks[this.count];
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

  width(panel: number): number {
    return this.breaks[panel + 1] - this.breaks[panel];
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

  integral(): number {
    let sum = 0;
    for (let i = 0; i < this.count; i++) sum += this.integralWithin(i, this.breaks[i], this.breaks[i + 1]);
    return sum;
  }

  /** The inner breaks at which the function changes by more than this share. */
  jumps(share: number): number[] {
    return [...this.breaks.subarray(1, this.count)].filter((x, before) => {
      const [left, right] = [this.within(before, x), this.within(before + 1, x)];
      return Math.abs(right - left) > share * Math.max(left, right);
    });
  }

  /** This function of x − `shift`. */
  shifted(shift: number): Piecewise {
    return new Piecewise(
      this.breaks.map((x) => x + shift),
      this.panels,
    );
  }

  /** The same function within a range, with its panels cut at the places given too. */
  between(from: number, to: number, cuts: ArrayLike<number> = []): Piecewise {
    const [start, end] = [Math.max(from, this.from), Math.min(to, this.to)];
    if (!(end - start > 1e-11 * Math.abs(end))) return new Piecewise(Float64Array.of(this.from), new Float64Array(0));
    const inner = new Float64Array(this.breaks.length + cuts.length);
    inner.set(this.breaks);
    inner.set(cuts, this.breaks.length);
    const breaks = new Float64Array(breaksWithin(start, end, inner));
    const panels = new Float64Array((breaks.length - 1) * PANEL_SIZE);
    for (let i = 0; i + 1 < breaks.length; i++) {
      const middle = (breaks[i] + breaks[i + 1]) / 2;
      const whole = this.panelAt(middle);
      const width = this.breaks[whole + 1] - this.breaks[whole];
      const share = (breaks[i + 1] - breaks[i]) / width;
      for (let j = 0; j < PANEL_SIZE; j++) panels[i * PANEL_SIZE + j] = this.panels[whole * PANEL_SIZE + j];
      if (share !== 1) narrow(panels, i * PANEL_SIZE, (2 * (middle - this.breaks[whole])) / width - 1, share);
    }
    return new Piecewise(breaks, panels);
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
