/** A whole cycle, or half of one, between two loads. */
export interface Cycle {
  valley: number;
  peak: number;
  count: 0.5 | 1;
}

/** The first and last values, and every reversal between them. A level stretch is one point. */
export function turningPoints(history: Iterable<number>): number[] {
  const points: number[] = [];
  for (const value of history) {
    const last = points.length - 1;
    if (last >= 0 && value === points[last]) continue;
    if (last >= 1 && value > points[last] === points[last] > points[last - 1]) points[last] = value;
    else points.push(value);
  }
  return points;
}

/** Rainflow counting by ASTM E1049, section 5.4.4. What is left unclosed counts as half cycles. */
export function rainflow(history: Iterable<number>): Cycle[] {
  const cycles: Cycle[] = [];
  const count = (a: number, b: number, share: Cycle['count']): void => {
    cycles.push({ valley: Math.min(a, b), peak: Math.max(a, b), count: share });
  };
  const open: number[] = [];
  for (const point of turningPoints(history)) {
    while (open.length >= 2) {
      const [before, last] = [open[open.length - 2], open[open.length - 1]];
      if (Math.abs(point - last) < Math.abs(last - before)) break;
      if (open.length === 2) {
        count(before, last, 0.5);
        open.shift();
      } else {
        count(before, last, 1);
        open.length -= 2;
      }
    }
    open.push(point);
  }
  for (let i = 1; i < open.length; i++) count(open[i - 1], open[i], 0.5);
  return cycles;
}
