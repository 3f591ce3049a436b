/** A place, and a function's value there. */
export interface Probe {
  x: number;
  y: number;
}

/**
 * Narrows the bracket from `below` (y < 0) and `above` (y ≥ 0) to `tolerance`, and gives its `below` end.
 * The Illinois rule, with a bisection whenever that is slow, so a function that jumps across 0 is solved too.
 */
export function findRoot(f: (x: number) => number, below: Probe, above: Probe, tolerance: number): number {
  let { x: a, y: fa } = below;
  let { x: b, y: fb } = above;
  let lastMoved = 0;
  let widthBefore = Infinity;
  for (let step = 0; step < 200 && Math.abs(b - a) > tolerance; step++) {
    const width = Math.abs(b - a);
    const slow = step % 3 === 0 && width > widthBefore / 2;
    if (step % 3 === 0) widthBefore = width;
    const secant = fa / (fa - fb);
    const margin = tolerance / (2 * width);
    const x = a + (b - a) * (slow || !Number.isFinite(fa - fb) ? 0.5 : Math.min(Math.max(secant, margin), 1 - margin));
    const y = f(x);
    if (y < 0) {
      if (lastMoved < 0) fb /= 2;
      [a, fa, lastMoved] = [x, y, -1];
    } else {
      if (lastMoved > 0) fa /= 2;
      [b, fb, lastMoved] = [x, y, 1];
    }
  }
  return a;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** A local maximum between `from` and `to`, no lower than `start`, by golden sections. */
export function findMaximum(
  f: (x: number) => number,
  from: number,
  start: Probe,
  to: number,
  tolerance: number,
): Probe {
  let best = start;
  while (to - from > tolerance) {
    const right = to - best.x > best.x - from;
    const x = best.x + GOLDEN * ((right ? to : from) - best.x);
    const y = f(x);
    if (y > best.y) {
      if (right) from = best.x;
      else to = best.x;
      best = { x, y };
    } else if (right) to = x;
    else from = x;
  }
  return best;
}
