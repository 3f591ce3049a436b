import { evenSteps, sortedDistinct } from '../numerics/grid';
import { firstIndex } from '../numerics/search';
import { findMaximum, findRoot } from '../numerics/solve';
import { riskPoint, type Stretch } from './history';
import { FLOOR, type Quantity, type RiskPoint } from './result';

/** How far a peak between two samples may stand above the higher of them. */
const PEAK_ALLOWANCE = 1.5;

/** Samples between two neighbours wherever F rises faster than their rates explain, so no burst goes unseen. */
function between(stretch: Stretch, a: RiskPoint, b: RiskPoint, depth: number): RiskPoint[] {
  const rise = b.cumulative - a.cumulative;
  const explained = 1.2 * Math.max(a.lambda, b.lambda) * (b.time - a.time);
  if (depth === 0 || rise <= explained || rise <= 1e-3 * b.cumulative) return [];
  const middle = stretch.at((a.time + b.time) / 2);
  return [...between(stretch, a, middle, depth - 1), middle, ...between(stretch, middle, b, depth - 1)];
}

/**
 * One stretch, sampled, with the means to find what lies between the samples. Risk is not monotonic: K/σ may fall,
 * and λ₁ jumps whenever a point of the growth table reaches the critical size.
 */
export class Survey {
  /** In order of time, from the opening. */
  readonly points: RiskPoint[];
  private readonly tolerance: number;
  private jumps?: { time: number; estimate: number }[];

  /** Samples at those of the `times` that fall within the stretch, and at a few more where it is short, but not brief. */
  constructor(
    readonly stretch: Stretch,
    end: number,
    times: number[],
    onSample: (time: number) => void = () => undefined,
  ) {
    const { start, settling } = stretch;
    const within = times.filter((time) => time > start && time < end);
    const brief = times.length > 2 && end - start < (times[1] - times[0]) / 2;
    const extra = within.length < 3 && !brief ? evenSteps(start, end, 4) : [];
    const sampled = sortedDistinct([start + settling, ...within, ...extra, end]).filter(
      (time) => time > start && time <= end && (time >= start + settling || time === end),
    );
    this.tolerance = 1e-8 * end;
    this.points = [stretch.opening()];
    for (const time of sampled) {
      onSample(time);
      const [previous, point] = [this.points[this.points.length - 1], stretch.at(time)];
      if (this.searchable(previous)) this.points.push(...between(stretch, previous, point, 8));
      this.points.push(point);
    }
  }

  /** Takes a point of the stretch among the samples. */
  add(point: RiskPoint): void {
    const { points } = this;
    const place = firstIndex(points.length, (i) => points[i].time >= point.time);
    points.splice(place, points.at(place)?.time === point.time ? 1 : 0, point);
  }

  private searchable({ time }: RiskPoint): boolean {
    return time >= this.stretch.start + this.stretch.settling;
  }

  /** Both sides of each jump, in order of time, with a cheap and slightly high estimate of λ there. */
  private estimatedJumps(): { time: number; estimate: number }[] {
    const { points, stretch, tolerance } = this;
    const end = points[points.length - 1].time;
    const scales = new Map<RiskPoint, number>();
    const scaleAt = (point: RiskPoint): number => {
      const flow = scales.has(point) ? 0 : stretch.sizeFlow(point.time);
      const scale = scales.get(point) ?? (flow > 1e-27 ? point.lambda1 / flow : 1);
      scales.set(point, scale);
      return scale;
    };
    this.jumps ??= sortedDistinct(stretch.jumpsUntil(end - tolerance))
      .filter((time) => time > stretch.start + stretch.settling)
      .flatMap((time) => [time, time + tolerance])
      .map((time) => {
        const next = Math.min(
          points.length - 1,
          firstIndex(points.length, (i) => points[i].time >= time),
        );
        const [a, b] = [points[next - 1], points[next]];
        const lambda2 = a.lambda2 * (b.lambda2 / a.lambda2) ** ((time - a.time) / (b.time - a.time));
        return { time, estimate: 1.02 * (lambda2 + scaleAt(b) * stretch.sizeFlow(time)) };
      });
    return this.jumps;
  }

  /** The samples, with both sides of each jump that shows in λ, so that the curve is smooth between any two. */
  drawn(): RiskPoint[] {
    const { points, stretch } = this;
    const sides = this.estimatedJumps();
    const shown = sides.flatMap((before, i) => {
      const after = i % 2 === 0 ? sides[i + 1] : before;
      return before.estimate > 1e-20 && Math.abs(after.estimate / before.estimate - 1) > 0.01
        ? [[before.time, after.time]]
        : [];
    });
    // A table so rough has no one jump that matters.
    if (shown.length > Math.max(points.length, 8)) return points;
    const added = shown.flatMap(([time, justAfter]) => {
      const before = stretch.at(time);
      const flow = stretch.sizeFlow(time);
      if (before.lambda1 <= FLOOR || before.sfpof >= 1 || flow === 0) return [before, stretch.at(justAfter)];
      const lambda1 = (before.lambda1 * stretch.sizeFlow(justAfter)) / flow;
      return [before, riskPoint(justAfter, lambda1, before.lambda2, before.cumulative, before.sfpof / before.lambda)];
    });
    return [...new Set([...points, ...added])].sort((a, b) => a.time - b.time);
  }

  /** The tops of the humps among the samples that may reach `lambda`, before `until`. */
  private humps(lambda: number, until: number): RiskPoint[] {
    const { points, stretch } = this;
    return points.slice(1, -1).flatMap((point, i) => {
      const [before, after] = [points[i], points[i + 2]];
      const hump = point.lambda > before.lambda && point.lambda > after.lambda && this.searchable(before);
      if (!hump || PEAK_ALLOWANCE * point.lambda < lambda || before.time >= until) return [];
      const top = { x: point.time, y: point.lambda };
      const width = after.time - before.time;
      return [stretch.at(findMaximum((time) => stretch.at(time).lambda, before.time, top, after.time, width / 1000).x)];
    });
  }

  /** The point of the highest λ, if that may be above `lambda`; otherwise the highest sample. */
  highest(lambda: number): RiskPoint {
    const higher = (a: RiskPoint, b: RiskPoint): RiskPoint => (b.lambda > a.lambda ? b : a);
    let top = this.points.reduce(higher);
    top = this.humps(Math.max(lambda, top.lambda), Infinity).reduce(higher, top);
    const jumps = this.estimatedJumps().filter(({ estimate }) => estimate > Math.max(lambda, top.lambda));
    for (const { time } of jumps.sort((a, b) => b.estimate - a.estimate).slice(0, 8)) {
      top = higher(top, this.stretch.at(time));
    }
    return top;
  }

  /** The first time at which `quantity` reaches `limit`, which for a rate is when λ reaches `lambda`. */
  firstReach(quantity: Quantity, limit: number, lambda: number): number | null {
    const { points, stretch } = this;
    const reaches = (point: RiskPoint): boolean => point[quantity] >= limit;
    let first = points.find(reaches);
    if (quantity !== 'cumulative') {
      const hump = this.humps(lambda, first?.time ?? Infinity).find(reaches);
      if (hump && (!first || hump.time < first.time)) first = hump;
      const until = first?.time ?? Infinity;
      const jump = this.estimatedJumps().find(
        ({ time, estimate }) => time < until && estimate >= lambda && reaches(stretch.at(time)),
      );
      if (jump) first = stretch.at(jump.time);
    }
    if (!first) return null;
    const { time } = first;
    const before = points[firstIndex(points.length, (i) => points[i].time >= time) - 1] as RiskPoint | undefined;
    if (!before || (quantity !== 'cumulative' && !this.searchable(before))) return time;
    const excess = (point: RiskPoint): number => Math.log(point[quantity] / limit);
    const [below, above] = [before, first].map((point) => ({ x: point.time, y: excess(point) }));
    return findRoot((x) => excess(stretch.at(x)), below, above, this.tolerance);
  }
}

/**
 * Gives the surveys of a life any point of its series that stands above all that they find, so that no verdict is below
 * a printed value. Such a point lies on a narrow spike, within a first flight, or is one that `astrass` has clamped.
 */
export function coverSeries(surveys: Survey[], series: RiskPoint[]): void {
  const endOf = ({ points }: Survey): RiskPoint => points[points.length - 1];
  const last = surveys[surveys.length - 1];
  const [{ time: flown }] = surveys[0].points;
  const within = series.filter(({ time }) => (time > flown || flown === 0) && time <= endOf(last).time);
  if (within.length === 0) return;
  const top = within.reduce((a, b) => (b.lambda > a.lambda ? b : a));
  const sampled = surveys.flatMap(({ points }) => points).reduce((most, { lambda }) => Math.max(most, lambda), 0);
  if (top.lambda > sampled && surveys.every((survey) => survey.highest(sampled).lambda < top.lambda)) {
    surveys.find((survey) => endOf(survey).time >= top.time)?.add(top);
  }
  const cumulative = within.reduce((most, point) => Math.max(most, point.cumulative), 0);
  if (cumulative > endOf(last).cumulative) last.add({ ...endOf(last), cumulative });
}
