import type { Stretch } from './history';
import type { RiskPoint } from './result';

/** The error of ln λ that is allowed where the curve bends evenly. At a kink or a jump it may be 8 times this. */
const TOLERANCE = 1e-3;
/** With growth scatter there are no kinks, and bends within the solution's own `error` are only its ripple. */
const ROUGHEST = 4e-3;
/** A thousand control points below this do not add up to the 10⁻¹⁰ from which a total's accuracy is promised. */
const NEGLIGIBLE = 1e-13;
const MOST_HALVINGS = 12;
/** Bounds the cost of a table so rough that λ is all jumps. */
const MOST_POINTS = 4000;

/**
 * A stretch's points, with more wherever ln λ bends, so that λ between any two is their exponential to within 1 %.
 * The aircraft's total is summed from them.
 */
export function faithfulCurve(stretch: Stretch, drawn: RiskPoint[], locations: number, error: number): RiskPoint[] {
  const tolerance = Math.max(TOLERANCE, Math.min(error, ROUGHEST));
  const jumpWidth = 2e-8 * drawn[drawn.length - 1].time;
  const least = NEGLIGIBLE / locations;
  const matters = (a: RiskPoint, b: RiskPoint): boolean =>
    Math.max(a.lambda, b.lambda) > least || (b.cumulative > least && b.cumulative > (1 + TOLERANCE) * a.cumulative);
  const slopeOf = (a: RiskPoint, b?: RiskPoint): number | undefined =>
    b && b.time - a.time > jumpWidth && a.time >= stretch.start + stretch.settling
      ? Math.log(b.lambda / a.lambda) / (b.time - a.time)
      : undefined;

  const halved = (points: RiskPoint[]): RiskPoint[] => {
    const slopes = points.map((point, i) => slopeOf(point, points.at(i + 1)));
    return points.flatMap((point, i) => {
      const [slope, next] = [slopes[i], points[i + 1]];
      if (slope === undefined || !matters(point, next)) return point;
      const bends = [slopes[i - 1], slopes[i + 1]].flatMap((other) => (other === undefined ? [] : other - slope));
      const width = next.time - point.time;
      const straight = bends.length > 0 && bends.every((bend) => (Math.abs(bend) * width) / 8 <= tolerance);
      return straight ? point : [point, stretch.at(point.time + width / 2)];
    });
  };

  let points = drawn;
  for (let pass = 0, count = 0; pass < MOST_HALVINGS && count < points.length && points.length < MOST_POINTS; pass++) {
    count = points.length;
    points = halved(points);
  }
  return points;
}
