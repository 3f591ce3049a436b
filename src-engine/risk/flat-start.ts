import type { Extension } from '../fracture/growth';
import type { Growth } from '../fracture/schema';
import { InputError, message, type Message } from '../messages/message';
import { evenSteps } from '../numerics/grid';
import { evenStage, stage, type Progress } from '../progress';
import { inputsInUse } from './inputs-in-use';
import { quickHistory } from './quick-history';
import type { Crossing } from './result';
import type { RiskCase } from './schema';
import type { Problem } from './solution';
import type { Survey } from './survey';
import { surveyLife } from './verdict';

/** An ordinary curve steepens by less than this factor from its backward extension to the next segment. */
const FLAT = 5;
/** A first limit that comes this much sooner changes what is to be done, even under the same grades. */
const MUCH_SOONER = 0.5;
const STEPS = 50;

/** The row at which the table leaves the points of its extension, and the slope of ln a from there. */
function nextSegment({ points }: Growth, extension: Extension): { row: number; rate: number } {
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

/** The case with another growth table: its own, or that of the configuration in this row. */
function withGrowth(input: RiskCase, row: number | undefined, growth: Growth): RiskCase {
  if (row === undefined) return { ...input, growth };
  return { ...input, configurations: input.configurations?.map((own, i) => (i === row ? { ...own, growth } : own)) };
}

/** None where the case's record is impossible. */
function surveysOf(input: RiskCase, progress: Progress): Survey[] | undefined {
  const { serviceLife } = input;
  try {
    const history = quickHistory(input, stage(progress, 0, 0.5));
    return surveyLife(history, serviceLife, evenSteps(0, serviceLife, STEPS), stage(progress, 0.5, 1));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * Warns where the verdict rests on a nearly flat start of a growth table. It solves again with the start replaced by
 * the next segment's slope, and compares the limits that are reached.
 */
export function flatStartMessages(
  { input }: Problem,
  crossings: Crossing[],
  crossingsOf: (surveys: Survey[]) => Crossing[],
  progress: Progress,
): Message[] {
  const { cracks } = inputsInUse(input);
  return cracks.flatMap(({ at, crack }, i) => {
    const row = at.length > 0 ? Number(at[1]) : undefined;
    const growth = row === undefined ? input.growth : input.configurations?.[row].growth;
    const { extension } = crack.growth;
    if (!growth || !extension) return [];
    const next = nextSegment(growth, extension);
    const ratio = next.rate / extension.rate;
    if (ratio < FLAT) return [];

    const points = growth.points.slice(next.row);
    const [[, size]] = points;
    const steeper = withGrowth({ ...input, plan: undefined }, row, { ...growth, points, fitUpTo: size });
    const surveys = surveysOf(steeper, evenStage(progress, i, cracks.length));
    if (!surveys) return [];
    const other = crossingsOf(surveys);
    const time = firstOf(other);
    const decides =
      other.some((each, j) => each.time !== null && crossings[j].time === null) ||
      time < MUCH_SOONER * firstOf(crossings);
    const values = { ratio: Math.round(ratio), size, unit: input.units.length, time };
    return decides ? [message('warning', 'growth-starts-flat', values, [...at, 'growth'])] : [];
  });
}
