import { message, type Message } from '../messages/message';
import { evenSteps } from '../numerics/grid';
import { stage, type Progress } from '../progress';
import { quickHistory } from './quick-history';
import type { Crossing } from './result';
import type { Problem } from './solution';
import type { Survey } from './survey';
import { surveyLife } from './verdict';

/** An ordinary curve steepens by less than this factor from its backward extension to the next segment. */
const FLAT = 5;
/** A first limit that comes this much sooner changes what is to be done, even under the same grades. */
const MUCH_SOONER = 0.5;
const STEPS = 50;

/** The row at which the table leaves the points of its extension, and the slope of ln a from there. */
function nextSegment({ input, crack }: Problem): { row: number; rate: number } | undefined {
  const { points } = input.growth;
  const { extension } = crack.growth;
  if (!extension) return undefined;
  const last = points.length - 2;
  const doubled = points.findIndex(([, size]) => size > 2 * points[0][1]);
  return [Math.min(last, extension.fittedPoints - 1), doubled < 0 ? last : doubled - 1]
    .map((row) => {
      const [[age, size], [nextAge, nextSize]] = [points[row], points[row + 1]];
      return { row, rate: Math.log(nextSize / size) / (nextAge - age) };
    })
    .reduce((a, b) => (b.rate > a.rate ? b : a));
}

const firstOf = (crossings: Crossing[]): number => Math.min(...crossings.map(({ time }) => time ?? Infinity));

/**
 * Warns where the verdict rests on a nearly flat start of the growth table. It solves again with the start replaced by
 * the next segment's slope, and compares the limits that are reached.
 */
export function flatStartMessages(
  problem: Problem,
  crossings: Crossing[],
  crossingsOf: (surveys: Survey[]) => Crossing[],
  progress: Progress,
): Message[] {
  const { input, crack, inspections } = problem;
  const next = nextSegment(problem);
  const ratio = (next?.rate ?? 0) / (crack.growth.extension?.rate ?? 1);
  if (!next || ratio < FLAT) return [];

  const points = input.growth.points.slice(next.row);
  const [[, size]] = points;
  const steeper = { ...input, inspections, plan: undefined, growth: { ...input.growth, points, fitUpTo: size } };
  const history = quickHistory(steeper, stage(progress, 0, 0.5));
  const steps = evenSteps(0, input.serviceLife, STEPS);
  const other = crossingsOf(surveyLife(history, input.serviceLife, steps, stage(progress, 0.5, 1)));
  const time = firstOf(other);
  const decides =
    other.some((each, i) => each.time !== null && crossings[i].time === null) ||
    time < MUCH_SOONER * firstOf(crossings);
  const values = { ratio: Math.round(ratio), size, unit: input.units.length, time };
  return decides ? [message('warning', 'growth-starts-flat', values, ['growth'])] : [];
}
